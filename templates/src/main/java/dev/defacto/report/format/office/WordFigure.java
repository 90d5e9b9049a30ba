package dev.defacto.report.format.office;

import static java.util.Objects.requireNonNull;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.format.svg.SvgPicture;
import dev.defacto.report.layout.FigureLayout;
import dev.defacto.report.layout.Frame;
import dev.defacto.report.render.Format;
import dev.defacto.report.render.Placement;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Style;
import dev.defacto.spec.Words;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.namespace.QName;
import org.apache.commons.io.function.Uncheck;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.util.Units;
import org.apache.poi.xwpf.usermodel.XWPFPicture;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlOptions;
import org.openxmlformats.schemas.drawingml.x2006.main.CTOfficeArtExtension;

/** A figure in Word: for each of its pages a vector picture, with a bitmap for programs that cannot draw that. */
final class WordFigure {
    private static final Pattern SIZE = Pattern.compile("width=\"([\\d.]+)pt\" height=\"([\\d.]+)pt\"");
    private static final double PIXELS_PER_POINT = 200 / 72.0;
    private static final double POINTS_PER_CM = 72 / 2.54;

    /** The longest side of a picture. The largest page that a study can ask for is well within it. */
    private static final int MOST_CM = 100;

    /** A larger picture gets a coarser bitmap, so that none needs more than 16 MB. */
    private static final double MOST_PIXELS = 4e6;

    /** Microsoft's extension that sets an SVG file over a bitmap. */
    private static final String SVG_EXTENSION = "{96DAC541-7B7A-43D3-8B79-37D633B846F1}";

    private static final QName SVG_BLIP =
            new QName("http://schemas.microsoft.com/office/drawing/2016/SVG/main", "svgBlip", "asvg");

    private WordFigure() {}

    static String of(WordDocument document, Figure figure, Placement placement, Style style) {
        StringBuilder xml = new StringBuilder();
        int from = 0;
        for (List<List<Frame>> page : FigureLayout.pages(figure, style, true)) {
            int to = from + page.stream().mapToInt(List::size).sum();
            String svg = SvgPicture.of(figure.with(figure.charts().subList(from, to)), placement.caption(), style);
            // The document's text is replaced when it is written, but the files of its pictures stay.
            XWPFRun run = document.poi.createParagraph().createRun();
            Uncheck.run(() -> add(run, svg, placement, style, document.where));
            String picture = run.getCTR().xmlText(new XmlOptions().setSaveOuter());
            xml.append(
                    document.paragraph("Figure", to == figure.charts().size() ? WordXml.KEEP_WITH_NEXT : "", picture));
            from = to;
        }
        return xml.toString();
    }

    private static void add(XWPFRun run, String svg, Placement placement, Style style, Location where)
            throws IOException {
        MatchResult size = SIZE.matcher(svg).results().findFirst().orElseThrow();
        double shrink = Math.min(1, style.textWidth() * POINTS_PER_CM / Double.parseDouble(size.group(1)));
        double width = shrink * Double.parseDouble(size.group(1));
        double height = shrink * Double.parseDouble(size.group(2));
        if (Math.max(width, height) > MOST_CM * POINTS_PER_CM) {
            throw new Refusal(
                    where,
                    Words.format(
                            "a page of the figure '%s' would be %.0f by %.0f cm in Word, and the limit is %d cm a side. Draw fewer lines, shorten its labels, or check the page of 'wordStyles'.",
                            placement.id(), width / POINTS_PER_CM, height / POINTS_PER_CM, MOST_CM));
        }
        byte[] vector = svg.getBytes(StandardCharsets.UTF_8);
        try {
            XWPFPicture picture = run.addPicture(
                    new ByteArrayInputStream(bitmap(vector, width, height, where)),
                    PictureType.PNG,
                    Format.legalInXml(placement.caption()),
                    Units.toEMU(width),
                    Units.toEMU(height));
            CTOfficeArtExtension extension = picture.getCTPicture()
                    .getBlipFill()
                    .getBlip()
                    .addNewExtLst()
                    .addNewExt();
            extension.setUri(SVG_EXTENSION);
            try (XmlCursor cursor = extension.newCursor()) {
                cursor.toEndToken();
                cursor.beginElement(SVG_BLIP);
                cursor.insertAttributeWithValue(
                        new QName(PackageRelationshipTypes.CORE_PROPERTIES_ECMA376_NS, "embed", "r"),
                        run.getDocument().addPictureData(vector, PictureType.SVG));
            }
        } catch (InvalidFormatException e) {
            throw new IllegalStateException(e);
        }
    }

    private static byte[] bitmap(byte[] svg, double width, double height, Location where) throws IOException {
        // Drawing needs no screen, and must not look for one.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        double scale = Math.min(PIXELS_PER_POINT, Math.sqrt(MOST_PIXELS / (width * height)));
        try {
            BufferedImage image =
                    new BufferedImage((int) (width * scale), (int) (height * scale), BufferedImage.TYPE_INT_RGB);
            Graphics2D pen = image.createGraphics();
            pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            pen.setBackground(Color.WHITE);
            pen.clearRect(0, 0, image.getWidth(), image.getHeight());
            SVGDocument drawing = requireNonNull(
                    new SVGLoader().load(new ByteArrayInputStream(svg), null, LoaderContext.createDefault()));
            // JSVG's cache of fonts is not safe for two threads.
            synchronized (WordFigure.class) {
                drawing.render(null, pen, new ViewBox(0, 0, image.getWidth(), image.getHeight()));
            }
            pen.dispose();
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
                ImageIO.write(image, "png", out);
            }
            return png.toByteArray();
        } catch (LinkageError | InternalError e) {
            throw new Refusal(
                    where,
                    "this Java cannot draw the figures for Word, most likely for lack of fonts (" + e
                            + "). On Debian or Ubuntu: apt-get install fontconfig fonts-dejavu-core libharfbuzz0b. Or take docx out of 'exports'.");
        }
    }
}
