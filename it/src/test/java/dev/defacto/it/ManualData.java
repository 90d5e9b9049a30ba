package dev.defacto.it;

import static java.util.Objects.requireNonNull;

import dev.defacto.spec.Words;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The data files that the manual's studies name. The ECB's rates are real, and the rest are simulated. */
final class ManualData {
    private static final String ECB_ARTIFACT = "org.javamoney.moneta:moneta-convert-ecb:1.4.5";
    private static final URL ECB = requireNonNull(
            ManualData.class.getResource("/org/javamoney/moneta/convert/ecb/defaults/eurofxref-hist.xml"));
    private static final String ECB_COLUMNS =
            "USD,JPY,BGN,CYP,CZK,DKK,EEK,GBP,HUF,LTL,LVL,MTL,PLN,ROL,RON,SEK,SIT,SKK,CHF,ISK,NOK,"
                    + "HRK,RUB,TRL,TRY,AUD,BRL,CAD,CNY,HKD,IDR,ILS,INR,KRW,MXN,MYR,NZD,PHP,SGD,THB,ZAR";
    private static final String ANCHORS = "EUR=0.9 JPY=110 GBP=0.65 CHF=1.1 CNY=7 ";
    private static final String COMPARED =
            "AED=3.7 AUD=1.4 BRL=4 CAD=1.3 CLP=700 CZK=22 HUF=290 IDR=14000 INR=70 ISK=120 KRW=1150 MXN=19 NOK=9 NZD=1.5 PEN=3.3 PHP=50 PLN=3.8 RON=4.2 RUB=65 SAR=3.75 SEK=9 SGD=1.35 THB=31 ZAR=15";

    private static final byte[] ECB_DOWNLOAD = ecbDownload();

    private ManualData() {}

    static Path artifact(String coordinates) throws IOException {
        if (!coordinates.equals(ECB_ARTIFACT)) {
            throw new IOException("the tests have only " + ECB_ARTIFACT);
        }
        return Path.of(URI.create(
                ((JarURLConnection) ECB.openConnection()).getJarFileURL().toString()));
    }

    /** Writes the file that a page means by this name. An unknown name fails, so that no study goes untested. */
    static void write(String page, Path file) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        String name = String.valueOf(file.getFileName());
        switch (name) {
            case "eurofxref-hist.zip" -> Files.write(file, ECB_DOWNLOAD);
            case "classes.xlsx" -> writeIncomeClasses(file);
            default -> Files.writeString(file, table(page, name));
        }
    }

    private static String table(String page, String name) {
        return switch (name) {
            case "simulated-pressure.csv" -> SimulatedData.pressure();
            case "h10.csv" -> walks(weekdays(2010, 2012), ANCHORS + "INR=50 KRW=1150");
            case "india.csv" -> walks(weekdays(2010, 2012), "fx_assets_usd_mn=250000 reserve_money_inr_crore=1300000");
            case "markets.csv" -> walks(weekdays(2010, 2012), "vix=20 brent=90");
            case "peso.csv" -> walks(weekdays(1997, 1997), "COP=1120");
            case "interest.csv" -> walks(weekdays(1992, 1993), "FR=10 DE=8 SE=12 SE_inflation=3 SE_gap=1");
            case "fed-h10.csv", "imf-rates.csv" -> walks(weekdays(2020, 2020), ANCHORS + COMPARED);
            case "colombia-trm.csv" -> walks(weekdays(2020, 2020), "COP=3500");
            case "rates.csv" ->
                page.equals("pressure.md")
                        ? walks(weekdays(1992, 1993), "DEM=1.6 FRF=5.4 SEK=6")
                        : walks(
                                monthEnds(1999, 2009),
                                ANCHORS + "THB=35 MXN=11 ZAR=8 FRF=6 INR=45 SGD=1.6 AUD=1.4 NZD=1.6 HKD=7.8");
            case "reserves.csv", "gdp.csv" -> walks(monthEnds(1999, 2009), "CHE=500 CHN=900 THA=100 MEX=150 ZAF=40");
            default -> throw new AssertionError("Add " + name + ", which " + page + " names, to ManualData.");
        };
    }

    private static List<LocalDate> weekdays(int firstYear, int lastYear) {
        return days(firstYear, lastYear).stream()
                .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .toList();
    }

    private static List<LocalDate> monthEnds(int firstYear, int lastYear) {
        return days(firstYear, lastYear).stream()
                .filter(day -> day.getDayOfMonth() == day.lengthOfMonth())
                .toList();
    }

    private static List<LocalDate> days(int firstYear, int lastYear) {
        return LocalDate.of(firstYear, 1, 1)
                .datesUntil(LocalDate.of(lastYear + 1, 1, 1))
                .toList();
    }

    /** A CSV file of random walks, with a column for each {@code NAME=START}. */
    private static String walks(List<LocalDate> dates, String columns) {
        Random random = new Random(columns.hashCode());
        double[] levels = Arrays.stream(columns.replaceAll("\\w+=", "").split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        StringBuilder csv =
                new StringBuilder("date," + columns.replaceAll("=\\S+", "").replace(' ', ','));
        for (LocalDate date : dates) {
            csv.append('\n').append(date);
            for (int c = 0; c < levels.length; c++) {
                levels[c] *= Math.exp(0.004 * random.nextGaussian());
                csv.append(Words.format(",%.5f", levels[c]));
            }
        }
        return csv.append('\n').toString();
    }

    /** The artifact's rates in the layout of the ECB's download: a zipped CSV file, newest first. */
    private static byte[] ecbDownload() {
        Matcher cube;
        try (InputStream xml = ECB.openStream()) {
            cube = Pattern.compile("time=\"([^\"]+)\"|currency=\"(\\w+)\" rate=\"([^\"]+)\"")
                    .matcher(new String(xml.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        TreeMap<String, Map<String, String>> days = new TreeMap<>();
        List<String> currencies = List.of(ECB_COLUMNS.split(",", -1));
        String date = "";
        while (cube.find()) {
            if (cube.group(1) != null) {
                date = cube.group(1);
            } else {

                days.computeIfAbsent(date, key -> new TreeMap<>()).put(cube.group(2), cube.group(3));
            }
        }
        StringBuilder csv = new StringBuilder("Date," + String.join(",", currencies) + ",\n");
        days.descendingMap().forEach((day, rates) -> {
            csv.append(day);
            currencies.forEach(currency -> csv.append(',').append(rates.getOrDefault(currency, "N/A")));
            csv.append(",\n");
        });
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("eurofxref-hist.csv"));
            zip.write(csv.toString().getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A row for each country and a column for each year, as in the World Bank's history of income classes. */
    private static void writeIncomeClasses(Path file) throws IOException {
        try (Workbook workbook = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            Sheet sheet = workbook.createSheet("Country Analytical History");
            for (String country : List.of("code", "CHE", "CHN", "THA", "MEX", "ZAF")) {
                Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                row.createCell(0).setCellValue(country);
                for (int year = 1999; year <= 2009; year++) {
                    row.createCell(year - 1998)
                            .setCellValue(
                                    row.getRowNum() == 0 ? String.valueOf(year) : country.equals("CHE") ? "H" : "UM");
                }
            }
            workbook.write(out);
        }
    }
}
