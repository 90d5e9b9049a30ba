package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.defacto.data.Checksums;
import dev.defacto.spec.Words;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.print.PageSize;
import org.openqa.selenium.print.PrintOptions;

/** The report in a real Chromium, on currencies whose regimes are known. */
class BrowserTest {
    private static final String HOSTILE = "Zed </script><img src=x onerror=alert(1)> & co";

    private static final String STUDY = """
            title: 'TEXT'
            data: {own: {file: world.csv, per: USD}}
            countries:
              - {currency: AAA, label: Ábel}
              - {currency: BBB, label: Borg}
              - {currency: CCC, label: 'TEXT'}
              - {currency: DDD, label: Dim}
              - {currency: TRY, label: Gone}
            numeraires: [CHF]
            analyses:
              world: {method: classify, against: {book: {file: published.csv}}}
              early: {method: classify, countries: [BBB], sample: {to: 2002}, presentation: {caption: Early years}}
              weights: {method: basket, countries: [AAA, BBB, CCC], breaks: {count: 1}, presentation: {caption: 'TEXT'}}
            """.replace("TEXT", HOSTILE);

    /** KRW is fixed to the dollar until 25 March 2003, loses half its value, and floats. DEM ends before the sample. */
    private static final String CRISIS = """
            data:
              own: {file: world.csv, per: USD}
              more: {file: more.csv, per: USD}
              old: {file: old.csv, per: USD}
            sample: {from: 2001}
            countries: all
            analyses:
              world: {method: classify, dates: {KRW: [2003-03-25]}, against: {book: {file: fixed.csv}}}
              crises: {method: crises}
              late: {method: crises, sample: {from: 2005}, presentation: {caption: Late crises}}
              weights: {method: basket, countries: [KRW, BBB], numeraires: [CHF], breaks: {count: 1}, rolling: 250}
              short: {method: classify, countries: [BBB], sample: {to: 2004}, variants: {all: {sample: {to: 2007}}}}
            """;

    @TempDir
    static Path folder;

    private static ChromeDriver browser;
    private static Path output;
    private static Path crisis;
    private static Path globe;

    @BeforeAll
    static void start() throws IOException {
        Path driver = Tools.program("chromedriver");
        Path chromium = Tools.program("chromium");
        Files.writeString(folder.resolve("world.csv"), rates());
        Files.writeString(
                folder.resolve("published.csv"),
                "currency,year,code\nAAA,2002,fixed\nAAA,2003,floating\nCCC,2002,fixed\n");
        output = new Sample(folder).publish(STUDY, "out");
        Files.writeString(folder.resolve("old.csv"), "date,DEM\n1998-12-29,1.67\n1998-12-30,1.68\n");
        Files.writeString(folder.resolve("more.csv"), moreRates());
        Files.writeString(folder.resolve("fixed.csv"), "currency,year,code\nKRW,2003,fixed\nCCC,2003,floating\n");
        crisis = new Sample(folder).publish(CRISIS, "crisis");
        globe = new Globe(folder).written().publish(Globe.START + """
figures:
  bars: {series: world-monthly, where: {month: 2010-06, currency: [DKK, XOF]}, plot: {x: currency, y: year}}
  dots: {series: world-yearly, where: {currency: DKK}, plot: {x: year, y: months, kind: dots}}
""", "globe");
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--window-size=1280,900")
                .setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString()));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.toFile())
                        .build(),
                options);
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
    }

    /**
     * AAA floats. BBB leaves a dollar peg for a float halfway, and has a gap. CCC is fixed to the euro, as TRY is until
     * its data end halfway. DDD is as volatile as the limit between a managed rate and a float.
     */
    private static String rates() {
        Random random = new Random(1);
        double[] logs = new double[7];
        StringBuilder csv = new StringBuilder("date,EUR,JPY,GBP,CHF,AAA,BBB,CCC,DDD,TRY\n");
        for (int t = 0; t < 2200; t++) {
            for (int c = 0; c < logs.length; c++) {
                logs[c] += (c == 5 && t < 1100 ? 0.00005 : c == 6 ? 0.0028 : 0.005) * random.nextGaussian();
            }
            csv.append(Words.format(
                    "%s,%.5f,%.3f,%.5f,%.5f,%.5f,%s,%.5f,%.5f,%s\n",
                    LocalDate.of(2001, 1, 1).plusDays(t),
                    0.9 * Math.exp(logs[0]),
                    110 * Math.exp(logs[1]),
                    0.6 * Math.exp(logs[2]),
                    1.3 * Math.exp(logs[3]),
                    5 * Math.exp(logs[4]),
                    t / 100 == 16 ? "" : Words.format("%.5f", 3 * Math.exp(logs[5])),
                    7 * Math.exp(logs[0] + 0.0001 * random.nextGaussian()),
                    4 * Math.exp(logs[6]),
                    t < 1100 ? Words.format("%.5f", 2 * Math.exp(logs[0])) : ""));
        }
        return csv.toString();
    }

    private static String moreRates() {
        Random random = new Random(2);
        StringBuilder csv = new StringBuilder("date,KRW\n");
        double log = 0;
        for (int t = 0; t < 2200; t++) {
            LocalDate day = LocalDate.of(2001, 1, 1).plusDays(t);
            long since = ChronoUnit.DAYS.between(LocalDate.of(2003, 3, 25), day);
            log += (since < 0 ? 0.00005 : 0.005) * random.nextGaussian() + (since >= 0 && since < 70 ? 0.01 : 0);
            csv.append(Words.format("%s,%.3f\n", day, 900 * Math.exp(log)));
        }
        return csv.toString();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
    }

    @AfterEach
    void backAtTheDesk() {
        browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }

    @AfterEach
    void nothingWentWrongAndNothingWasFetched() {
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
        assertThat(browser.manage().logs().get("performance").getAll())
                .map(LogEntry::getMessage)
                .filteredOn(event ->
                        event.contains("Network.requestWillBeSent\"") && event.contains("\"documentURL\":\"file:"))
                .allSatisfy(event -> assertThat(new ObjectMapper()
                                .readTree(event)
                                .at("/message/params/request/url")
                                .asText())
                        .matches("data:.*|file:.*/report.html"));
    }

    private static void open(String anchor) {
        open(output, anchor);
    }

    private static void open(Path study, String anchor) {
        browser.get("about:blank");
        browser.get(study.resolve("report.html").toUri() + anchor);
    }

    private static void onAPhone(int width, int height) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", true));
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static Object count(String selector) {
        return browser.executeScript("return document.querySelectorAll(arguments[0]).length", selector);
    }

    private static Object shown() {
        return browser.executeScript(
                "return [...document.querySelectorAll('.timeline li')].filter(row => row.offsetHeight).map(row => row.dataset.currency).join()");
    }

    private static void choose(String select, String option) {
        find(select).findElement(By.xpath("option[.='" + option + "']")).click();
    }

    private static Object script(String code, Object... arguments) {
        return browser.executeScript(code, arguments);
    }

    /** As a hand does it: the page hears of the press, and of the focus that it moves, before the release. */
    private static void press(WebElement target) {
        script("arguments[0].scrollIntoView({block: 'nearest'})", target);
        new Actions(browser)
                .moveToElement(target, 0, 0)
                .clickAndHold()
                .pause(30)
                .release()
                .perform();
    }

    private static void type(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    private static String text(String selector) {
        return find(selector).getText();
    }

    /** The text of each page that the browser prints. */
    private static List<String> printed(double pageHeightInCm) throws IOException, InterruptedException {
        Tools.require("pdftotext");
        PrintOptions options = new PrintOptions();
        options.setPageSize(new PageSize(pageHeightInCm, 21));
        Files.write(
                folder.resolve("printed.pdf"),
                Base64.getDecoder().decode(browser.print(options).getContent()));
        return List.of(
                Sample.runIn(folder, "pdftotext", "-layout", "printed.pdf", "-").split("\f", -1));
    }

    @Test
    void theTimelineIsFilteredByRegimeAnchorAndDate() {
        open("");
        assertThat(shown()).isEqualTo("AAA,BBB,DDD,TRY,CCC");
        choose("#regime", "Fixed");
        choose("#sort", "Most periods");
        assertThat(shown()).isEqualTo("BBB,TRY,CCC");
        WebElement leftOut = find("[data-currency=BBB] .period.other");
        assertThat(leftOut.getCssValue("opacity")).isEqualTo("1");
        assertThat(leftOut.getSize().getHeight()).isEqualTo(2);
        choose("#anchor", "EUR");
        choose("#when", "End of the sample");
        assertThat(shown()).isEqualTo("CCC");
        assertThat(text("#count")).isEqualTo("1 of 5 shown");
        choose("#when", "On a date");
        assertThat(find("#date").isDisplayed()).isTrue();
        open("#overview?regime=Fixed&when=date&date=2002-06-01");
        assertThat(shown()).isEqualTo("BBB,TRY,CCC");
        open("#overview?regime=Fixed&when=date&date=2006-06-01&sort=unknown");
        assertThat(shown()).isEqualTo("CCC");
    }

    @Test
    void eachAnalysisHasItsOwnHeadline() {
        open("");
        assertThat(text(".headline"))
                .startsWith("Regimes in January 2007: 1 fixed")
                .endsWith("The data of 1 more end earlier.");
        choose("#analysis", "Early years");
        assertThat(text(".headline")).isEqualTo("Regimes in December 2002: 1 fixed.");
    }

    @Test
    void theSearchKnowsOtherNamesAndTheFirstClickCounts() {
        open("");
        WebElement search = find("#search");
        Map.of("japan", "Japan (JPY) is an anchor", "Atlantis", "No country or currency")
                .forEach((words, reason) -> {
                    search.sendKeys(Keys.chord(Keys.CONTROL, "a"), words);
                    assertThat(text("#reason")).contains(reason);
                });
        for (String words : List.of("lira", "Türkiye")) {
            search.sendKeys(Keys.chord(Keys.CONTROL, "a"), words);
            assertThat(shown()).isEqualTo("TRY");
        }
        search.sendKeys(Keys.chord(Keys.CONTROL, "a"), "abel");
        press(find(".timeline [data-currency=AAA] .name"));
        assertThat(text("#country-AAA.current h1")).isEqualTo("Ábel");
    }

    @Test
    void filtersAndThePlaceSurviveLeavingAndReloading() {
        open("");
        choose("#regime", "Fixed");
        browser.get("about:blank");
        browser.navigate().back();
        assertThat(find("#regime").getDomProperty("value")).isEqualTo("Fixed");
        assertThat(shown()).isEqualTo("BBB,TRY,CCC");
        press(find(".timeline [data-currency=BBB] .name"));
        WebElement link = find("#country-BBB.current h2 a[href='#analysis-weights']");
        script("arguments[0].scrollIntoView()", link);
        long place = ((Number) script("return Math.round(scrollY)")).longValue();
        assertThat(place).isGreaterThan(500);
        press(link);
        find("#analysis-weights.current");
        browser.navigate().back();
        find("#country-BBB.current");
        assertThat(script("return Math.round(scrollY)")).isEqualTo(place);
        press(find(".current .back a"));
        find("#overview.current");
        assertThat(shown()).isEqualTo("BBB,TRY,CCC");
    }

    @Test
    void disagreementsAndDoubtsAreFoundOnTheTimeline() {
        open("");
        choose("#mark", "Disagrees with book");
        assertThat(shown()).isEqualTo("AAA");
        new Actions(browser).moveToElement(find(".pin.requested")).perform();
        assertThat(text("#tip")).startsWith("Ábel, Jan 2002 to Dec 2002.").contains("floating", "fixed");
        choose("#mark", "Doubtful period");
        assertThat((String) shown()).containsAnyOf("BBB", "DDD").doesNotContain("CCC", "TRY");
        assertThat(text(".timeline:not([hidden]) [data-currency=DDD] .doubtful small"))
                .matches("or (managed|floating)");
        assertThat(output.resolve("figures/world-timeline.svg")).content().containsPattern(">or (managed|floating)<");
    }

    @Test
    void aMarkOnWholeMonthsSparesThePeriodThatOnlyTouchesThem() {
        // KRW's peg holds the 15th of March, so the book's disagreement starts in April. CCC's is all of 2003.
        open(crisis, "#overview?regime=Fixed&mark=Disagrees with book");
        assertThat(shown()).isEqualTo("CCC");
        // The other way round, the fall has only the last days of a month that is marked for the peg.
        script(
                "Object.assign(document.querySelector('[data-currency=KRW] .stretch').dataset, {from: '2003-01-01', to: '2003-03-31'})");
        script("document.querySelectorAll('[data-currency=KRW] .stretch ~ .stretch').forEach(pin => pin.remove())");
        choose("#regime", "Any");
        assertThat(
                        script(
                                "return [...document.querySelectorAll('[data-currency=KRW] .period:not(.other)')].map(period => period.dataset.regime).join()"))
                .isEqualTo("Fixed");
    }

    @Test
    void aCrisisCountsInItsOwnYearAlone() {
        Map.of("2003-11-15", "KRW", "2002-11-15", "", "2006-06-15", "").forEach((date, inCrisis) -> {
            open(crisis, "#overview?search=KRW&mark=Currency crisis&when=date&date=" + date);
            assertThat(shown()).as(date).isEqualTo(inCrisis);
        });
        open(crisis, "#overview?search=KRW&mark=Currency crisis&when=latest");
        assertThat(shown()).isEqualTo("");
    }

    @Test
    void aDateWithoutDataGivesTheReason() {
        open("#overview?when=date&date=2000-12-20");
        assertThat(shown()).isEqualTo("");
        assertThat(text("#reason"))
                .isEqualTo("2000-12-20 is outside the sample, which runs from 2001-01-02 to 2007-01-09.");
        open("#overview?when=date&date=2005-08-20");
        assertThat(shown()).isEqualTo("AAA,DDD,CCC");
        assertThat(text("#reason"))
                .contains(
                        "Borg has no data on 2005-08-20: there is a gap from 2005-05-19 to 2005-08-2",
                        "Gone has no data on 2005-08-20: they end on 2004-01-05.");
        open("#overview?regime=Floating&anchor=EUR");
        assertThat(text("#reason")).isEqualTo("No period fits all the filters.");
    }

    @Test
    void theSearchSaysWhatBecameOfACurrencyWithoutAPage() {
        Map.of(
                        "DEM", "Germany (DEM) has no results. The EUR replaced it on 1999-01-01. Warning: Left out",
                        "UK", "United Kingdom (GBP) is an anchor",
                        "US", "United States (USD) is an anchor")
                .forEach((words, reason) -> {
                    open(crisis, "#overview?search=" + words);
                    assertThat(text("#reason")).startsWith(reason);
                });
        // Timor-Leste uses the dollar, and its formal name starts with these letters.
        open("#overview?search=DEM");
        assertThat(text("#reason")).startsWith("No country or currency");
    }

    @Test
    void aCountryHasTheWarningOfAnAnalysisThatLeftItOutAndOneMeasureOfFit() {
        open(crisis, "#country-TRY");
        assertThat(text(".current")).containsSubsequence("Late crises", "Warning: Left out 2 currencies", "DEM, TRY");
        open(crisis, "#country-BBB");
        assertThat(text(".current")).contains("Warning: Under all: The sample has a long gap");
        open("#country-BBB");
        List<WebElement> cells = browser.findElements(By.xpath("//*[@id='country-BBB']//tr[th='Pooled R²']/td"));
        assertThat(cells).hasSize(2);
        cells.forEach(cell -> assertThat(text(".current")).contains("R² of " + cell.getText() + "."));
    }

    @Test
    void aLinkLeadsToItsChartOrCountryAndTheDataPageListsEveryFile() throws IOException {
        open(crisis, "#country-krw?zoom5=2004-01-01_2005-01-01");
        WebElement chart = browser.findElements(By.cssSelector("#country-KRW.current .chart"))
                .get(4);
        assertThat(script(
                        "return scrollY > innerHeight && Math.abs(arguments[0].getBoundingClientRect().top) < 100",
                        chart))
                .isEqualTo(true);
        open("#country-BBB");
        assertThat(script("return scrollY")).isEqualTo(0L);
        open("#data");
        assertThat(text(".current"))
                .containsSubsequence(
                        "world.csv", "world.book", "published.csv", Checksums.sha256(folder.resolve("published.csv")));
    }

    @Test
    void onAPhoneTheFocusedRowIsBelowTheLegendAndAWideTableShowsThatItScrolls() throws IOException {
        onAPhone(390, 260);
        open("");
        find(".timeline [data-currency=CCC] .name").sendKeys(Keys.SHIFT);
        for (int row = 0; row < 4; row++) {
            type(Keys.ARROW_UP);
            assertThat(script("""
                            const {left, top} = document.activeElement.getBoundingClientRect();
                            return document.elementFromPoint(left + 2, top + 2) === document.activeElement""")).isEqualTo(true);
        }
        onAPhone(390, 900);
        open("#table-world");
        WebElement table = find("#table-world .scroll");
        assertThat(brightnessAtRightEdge(table)).isLessThan(200);
        script("arguments[0].scrollLeft = 9999", table);
        assertThat(brightnessAtRightEdge(table)).isEqualTo(255);
    }

    private static int brightnessAtRightEdge(WebElement box) throws IOException {
        BufferedImage picture = ImageIO.read(new ByteArrayInputStream(box.getScreenshotAs(OutputType.BYTES)));
        return picture.getRGB(picture.getWidth() - 2, 5) & 0xff;
    }

    @Test
    void aPeriodExplainsItselfToThePointerAndTheKeyboard() {
        open("");
        new Actions(browser).moveToElement(find("[data-currency=CCC] .period")).perform();
        assertThat(text("#tip")).startsWith(HOSTILE).contains("fixed to the euro.");
        find("[data-currency=AAA] .name").sendKeys(Keys.ARROW_DOWN);
        type(Keys.ARROW_RIGHT);
        assertThat(text("#tip")).startsWith("Borg, Jan 2001 to ").contains("fixed to the US dollar.");
        type(Keys.ENTER);
        assertThat(find("#country-BBB.current h1")).isEqualTo(browser.switchTo().activeElement());
    }

    /** The legend's entry that each of some countries has on the map. */
    private static List<String> mapped(String... countries) {
        return Stream.of(countries)
                .map(code -> find("[data-land=" + code + "]").getDomAttribute("data-entry"))
                .toList();
    }

    @Test
    void theMapFollowsTheDateAndTheFilters() {
        open(globe, "");
        assertThat(mapped("CHN", "SVK", "SEN", "ECU", "USA", "BRA"))
                .containsExactly("Floating", "Floating", "Fixed", "Fixed", "Floating", "No data");
        assertThat(text("#map")).contains("2010-12-31", "Natural Earth", "no position");
        find("#map input").sendKeys(Keys.HOME);
        assertThat(mapped("CHN", "SVK")).containsOnly("Fixed");
        assertThat(browser.getCurrentUrl()).contains("when=date&date=2005-01");
        choose("#anchor", "EUR");
        assertThat(mapped("SVK", "SEN")).containsOnly("Fixed");
        assertThat(mapped("CHN", "ECU", "USA")).containsOnly("Left out by the filters");
        choose("#map select", "Anchors");
        assertThat(text("#map .legend").lines()).containsExactly("Euro", "Left out by the filters", "No data");
        open(globe, "#overview?search=ecua");
        assertThat(mapped("ECU", "CHN")).containsExactly("Fixed", "Left out by the filters");
        open(globe, "#overview?when=date&date=2020-01-01");
        assertThat(text("#map .legend")).isEqualTo("No data");
    }

    @Test
    void aCountryOnTheMapOpensByAClickOrTheKeyboard() {
        open(globe, "");
        new Actions(browser).moveToElement(find("[data-land=DEU]")).perform();
        assertThat(text("#map output")).startsWith("Germany (EUR): Floating").endsWith("has no page.");
        press(find("[data-land=HKG] circle"));
        assertThat(text("#country-HKD.current h1")).contains("Hong Kong");

        open(globe, "#overview?regime=Fixed&anchor=EUR&search=XOF");
        find("#map input").sendKeys(Keys.TAB);
        assertThat(text("#map output")).startsWith("Benin (XOF): Fixed, anchor EUR");
        type(Keys.ARROW_RIGHT);
        assertThat(text("#map output")).startsWith("Burkina Faso");
        type("s");
        assertThat(text("#map output")).startsWith("Senegal");
        type(Keys.TAB);
        assertThat(browser.switchTo().activeElement().getDomAttribute("href")).isEqualTo("#country-XOF");
        assertThat(text("#map output")).isEmpty();
        new Actions(browser)
                .keyDown(Keys.SHIFT)
                .sendKeys(Keys.TAB)
                .keyUp(Keys.SHIFT)
                .sendKeys(Keys.ENTER)
                .perform();
        assertThat(find("#country-XOF.current h1")).isEqualTo(browser.switchTo().activeElement());
    }

    @Test
    void anAuthorsBarsAndDotsAreReadByTheKeyboard() {
        open(globe, "#figure-bars");
        find("#figure-bars canvas");
        find("#figure-bars .chart").sendKeys(Keys.ARROW_RIGHT);
        assertThat(text("#figure-bars output")).isEqualTo("Denmark (DKK): 2010");
        open(globe, "#figure-dots");
        find("#figure-dots canvas");
        find("#figure-dots .chart").sendKeys(Keys.END);
        assertThat(text("#figure-dots output")).isEqualTo("2010-01-01: 12");
    }

    @Test
    void aCountryHasItsFindingsItsWarningsAndKeysThatPlaceItsNumbers() {
        open("#country-BBB");
        assertThat(text(".current"))
                .contains(
                        "fixed to the US dollar",
                        "The currency floated",
                        "Warning: The sample has a long gap",
                        "'book' has no code",
                        "Japanese yen",
                        "Part of Figure",
                        "Part of \\defactotable{weights}")
                .doesNotContain("Ábel");
        assertThat(count(".current .chart")).isEqualTo(3L);
        assertThat(find("#country-CCC").getDomProperty("textContent"))
                .contains("\\defactotable{world-agreement.CCC}")
                .doesNotContain("{world-agreement}", "'book' has no code");
        assertThat(output.resolve("defacto.tex")).content().contains("{table}{world-agreement.CCC}");
        // Its one published year agrees, as two of all three do.
        assertThat(output.resolve("tables/world-agreement.CCC.tex")).content().contains("100.0");
        assertThat(output.resolve("tables/world-agreement.tex")).content().contains("66.7");
        open("#table-weights-breaks");
        assertThat(find("#table-weights-breaks").isDisplayed()).isTrue();
    }

    /** Notes the words that are painted on canvases from now on. */
    private static void watchPainting() {
        script("""
                window.words = [];
                const paint = CanvasRenderingContext2D.prototype.fillText;
                CanvasRenderingContext2D.prototype.fillText = function (...all) { words.push(all[0]); paint.apply(this, all); };
                """);
    }

    @Test
    void aZoomFitsBothAxesAndIsInTheAddress() {
        open("");
        assertThat(count("canvas")).isEqualTo(0L);
        press(find(".timeline [data-currency=BBB] .name"));
        WebElement plot = find("#country-BBB .u-over");
        assertThat(count(".view:not(.current) canvas")).isEqualTo(0L);
        assertThat(text(".current .hint")).contains("drag across it to zoom");
        watchPainting();
        int width = plot.getSize().getWidth();
        new Actions(browser)
                .moveToElement(plot, -width * 45 / 100, 0)
                .clickAndHold()
                .moveByOffset(width / 10, 0)
                .moveByOffset(width / 10, 0)
                .release()
                .perform();
        find("#country-BBB .whole:not([hidden])");
        List<String> words = List.of(((String) script("return words.join()")).split(",", -1));
        assertThat(words)
                .filteredOn(word -> word.startsWith("200"))
                .isNotEmpty()
                .allMatch(word -> word.matches("200[12]-\\d\\d"));
        // The peg moves by a fraction of a percent, where the whole chart spans tens.
        assertThat(words)
                .filteredOn(word -> word.contains("."))
                .isNotEmpty()
                .allMatch(word -> word.matches("−?0\\.\\d+"));
        assertThat(browser.getCurrentUrl()).containsPattern("#country-BBB\\?zoom1=2001-[-\\d]+_2002-");
        browser.navigate().refresh();
        press(find("#country-BBB .whole:not([hidden])"));
        assertThat(browser.getCurrentUrl()).endsWith("#country-BBB");
        assertThat(browser.switchTo().activeElement()).isEqualTo(find("#country-BBB .chart"));
    }

    @Test
    void aChartIsReadByPointerAndKeyboard() {
        open("#country-BBB");
        WebElement plot = find(".current .u-over");
        new Actions(browser)
                .moveToElement(plot, -plot.getSize().getWidth() / 4, 0)
                .perform();
        assertThat(text(".current output")).matches("2002-0[67]-\\d\\d: Rate −?0\\.\\d+, Fixed");
        find(".current .chart").sendKeys(Keys.END);
        assertThat(text(".current output")).matches("2007-01-09: Rate −?[\\d.]+, \\w.*");
        type(Keys.HOME, "+");
        assertThat(text(".current output")).startsWith("2001-01-01: Rate 0");
        assertThat(find(".current .whole").isDisplayed()).isTrue();
    }

    @Test
    void aZoomByKeyboardStaysOnTheDateThatIsRead() {
        open("#country-BBB");
        find(".current canvas");
        find(".current .chart").sendKeys(Keys.HOME);
        type(Collections.nCopies(5, Keys.PAGE_DOWN).toArray(Keys[]::new));
        String reading = text(".current output");
        LocalDate day = LocalDate.parse(reading.substring(0, 10));
        type("+", "+", "+");
        assertThat(text(".current output")).isEqualTo(reading);
        // An eighth of 2,200 days, around that day.
        LocalDate from =
                LocalDate.parse(((String) script("return location.hash")).replaceFirst(".*zoom1=(.*)_.*", "$1"));
        assertThat(ChronoUnit.DAYS.between(from, day)).isBetween(136L, 139L);
    }

    @Test
    void aStepOfTheWeightsIsReadAtTheDatePointedAt() {
        open("#figure-weights");
        WebElement plot = find("#figure-weights .u-over");
        new Actions(browser)
                .moveToElement(plot, -plot.getSize().getWidth() / 4, 0)
                .perform();
        assertThat(text("#figure-weights output")).matches("2002-0[67]-\\d\\d: US dollar .*");
    }

    @Test
    void aSavedCellOfSeveralLinesReadsAsOnScreen() throws IOException {
        Files.writeString(folder.resolve("basket.csv"), basketRates());
        String study = """
                data: {own: {file: world.csv, per: USD}, more: {file: basket.csv, per: USD}}
                countries: [EEE]
                analyses: {world: {method: classify}}
                """;
        open(new Sample(folder).publish(study, "basket"), "#country-EEE");
        assertThat((String) script("return document.querySelector('.current .csv').content.textContent"))
                .contains("\"USD 60, EUR 40\"");
    }

    /** A peg to 60% of the dollar and 40% of the euro. */
    private static String basketRates() {
        return rates().lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> Words.format("%s,%.6f\n", cells[0], Math.pow(Double.parseDouble(cells[1]), 0.4)))
                .collect(Collectors.joining("", "date,EEE\n", ""));
    }

    @Test
    void aTableIsFoundCopiedAndSavedWhole() throws IOException, InterruptedException {
        open("#analysis-weights");
        List<String> cells = browser
                .findElements(By.cssSelector("#table-weights tbody:first-of-type .row.errors"))
                .get(0)
                .findElements(By.tagName("td"))
                .stream()
                .map(WebElement::getText)
                .toList();
        assertThat(cells).hasSize(2).allMatch(cell -> cell.matches("\\(0\\.\\d{3}\\)"));
        assertThat(script("return find(arguments[0])", cells.get(0))).isEqualTo(true);
        assertThat(
                        (String)
                                script(
                                        "getSelection().selectAllChildren(document.querySelector('#table-weights')); return getSelection().toString()"))
                .contains(String.join("\t", cells));

        press(find(".current [data-save]"));
        Path saved = folder.resolve("weights.csv");
        for (int wait = 0; wait < 200 && !(Files.exists(saved) && Files.size(saved) > 0); wait++) {
            Thread.sleep(100);
        }
        List<String> rows = Files.readAllLines(saved);
        assertThat(rows.get(1)).matches(",\\(1\\) 2001.*,\\(2\\) .*");
        assertThat(rows.get(2)).matches("US dollar,[-\\d.E]+,[-\\d.E]+");
        String error = rows.get(3).replaceFirst("\"US dollar, standard error\",([^,]+),.*", "$1");
        assertThat(Words.format("(%.3f)", Double.parseDouble(error))).isEqualTo(cells.get(0));
    }

    @Test
    void aCountrysTableIsCopiedByKeyboard() {
        open("#country-BBB");
        WebElement button = find(".current [data-copy]");
        button.sendKeys(Keys.ENTER);
        browser.findElement(By.xpath("//span[.='Copied.']"));
        assertThat(browser.switchTo().activeElement()).isEqualTo(button);
        script("document.querySelector('.current').prepend(document.createElement('textarea'))");
        find("textarea").sendKeys(Keys.chord(Keys.CONTROL, "v"));
        assertThat(find("textarea").getDomProperty("value"))
                .containsSubsequence("Borg", "2001-01", "2004-01", "Fixed")
                .doesNotContain("Gone");
    }

    @Test
    void aCopiedTableFitsAPlainArticle() throws IOException, InterruptedException {
        Tools.require("pdflatex");
        open("#analysis-world");
        press(find(".current [data-copy]"));
        browser.findElement(By.xpath("//span[.='Copied.']"));
        script("document.querySelector('.current').prepend(document.createElement('textarea'))");
        find("textarea").sendKeys(Keys.chord(Keys.CONTROL, "v"));
        String latex = find("textarea").getDomProperty("value");
        assertThat(latex).contains("Borg");
        Files.writeString(
                folder.resolve("plain.tex"),
                "\\documentclass{article}\\usepackage{booktabs,dcolumn}\\begin{document}\n" + latex
                        + "\\end{document}\n");
        Sample.runIn(folder, "pdflatex", "-interaction=batchmode", "-halt-on-error", "plain.tex");
        assertThat(Files.readString(folder.resolve("plain.log"), StandardCharsets.ISO_8859_1))
                .doesNotContain("Overfull");
    }

    @Test
    void onAPhoneUsersTextIsTextAndNothingIsCutOff() {
        onAPhone(360, 700);
        for (String page : List.of("", "#analysis-weights", "#country-CCC")) {
            open(page);
            assertThat(text(".current h1")).isEqualTo(HOSTILE);
            assertThat(count("img")).isEqualTo(0L);
            assertThat(script("return document.documentElement.scrollWidth")).isEqualTo(360L);
        }
        WebElement label = find(".current .row th");
        int left = label.getLocation().getX();
        assertThat(((Number)
                                script(
                                        "const box = document.querySelector('.current .scroll'); box.scrollLeft = 150; return box.scrollLeft"))
                        .intValue())
                .isEqualTo(150);
        assertThat(label.getLocation().getX()).isEqualTo(left);

        WebElement chart =
                browser.findElements(By.cssSelector(".current .chart")).get(1);
        script("arguments[0].scrollIntoView()", chart);
        chart.findElement(By.tagName("canvas"));
        chart.sendKeys(Keys.HOME);
        assertThat(chart.findElement(By.tagName("output")).getText()).contains("US dollar", "Pound sterling");
        assertThat(script("return arguments[0].scrollWidth <= arguments[0].clientWidth", chart))
                .isEqualTo(true);
        // Sixty years on 200 pixels leave room for four labels.
        assertThat(script("return ticks.dates([-3653, 18262], 200).map(tick => tick.label).join()"))
                .isEqualTo("1960,1980,2000,2020");
    }

    @Test
    void printedPagesKeepTheirHeadsLegendsAndFilters() throws IOException, InterruptedException {
        open("#analysis-world");
        List<String> pages = printed(8);
        assertThat(count(".current canvas")).isEqualTo(6L);
        assertThat(pages)
                .filteredOn(page -> Pattern.compile("\\d-\\d\\d +200\\d-\\d\\d +(Fixed|Floating|Managed)")
                                .matcher(page)
                                .find()
                        && !page.contains("Verdict"))
                .isNotEmpty()
                .allMatch(page -> page.contains("Anchor"));
        assertThat(pages)
                .filteredOn(page -> Pattern.compile("(?m)^\\s*(Ábel +Borg|Gone)\\s*$")
                        .matcher(page)
                        .find())
                .hasSize(2)
                .allMatch(page -> page.contains("Floating") && page.contains("Rate"));
        open("#overview?regime=Fixed");
        assertThat(printed(29.7).get(0)).contains("3 of 5 shown", "Regime: Fixed");
    }

    @Test
    void noPrintedPageEndsWithAHeadingACaptionOrALegend() throws IOException, InterruptedException {
        open(crisis, "#country-KRW");
        for (int height = 18; height <= 30; height += 2) {
            assertThat(printed(height))
                    .as("%d cm", height)
                    .map(page -> page.strip().replaceFirst("(?s).*\n", "").strip())
                    .noneMatch(
                            last -> last.matches(
                                    "(Table|(Part of )?Figure) \\d+\\..*|.*(crises|regimes|weights|Further tables|Estimate|Pound sterling)"));
        }
    }

    @Test
    void theTemplatesOfTheLastReleaseStillWork() throws IOException {
        Path templates = Path.of("src/test/resources/templates-0.2.0").toAbsolutePath();
        Path old = new Sample(folder).publish(STUDY + "templates: '" + templates + "'\n", "old");
        browser.get(old.resolve("report.html").toUri().toString());
        choose("#regime", "Fixed");
        assertThat(shown()).isEqualTo("BBB,TRY,CCC");
        press(find(".timeline [data-currency=BBB] .name"));
        assertThat(find("#country-BBB.current canvas").isDisplayed()).isTrue();
        assertThat(old.resolve("figures/world-timeline.tex")).content().contains("\\tikz[baseline", "\\dfP{");
    }
}
