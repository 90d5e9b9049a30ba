package dev.defacto.plugin.fetch;

import java.io.EOFException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateException;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.apache.hc.client5.http.RedirectException;

/** Says what a failed transfer means, and what to do about it. */
final class Failures {

    private Failures() {}

    static String of(Throwable failure) {
        if (Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .anyMatch(cause -> cause instanceof CertificateException
                        || cause instanceof CertPathValidatorException
                        || cause instanceof SSLPeerUnverifiedException)) {
            return "Java does not trust the server's certificate. It may have expired or be for another name, or your network may inspect secure connections. In that case, ask for its root certificate and add it to Java's trust store; on Windows, set MAVEN_OPTS=-Djavax.net.ssl.trustStoreType=Windows-ROOT. Or download the file another way, and save it at 'file'.";
        }
        if (failure.getCause() instanceof RedirectException) {
            return "the redirects do not end, as when a site wants a login. Download the file in a browser, and save it at 'file'.";
        }
        if (failure instanceof EOFException || failure instanceof ZipException) {
            return "the download failed: its compressed data are cut short or damaged. Try again.";
        }
        return "the download failed (" + failure.toString().replaceFirst("^[\\w.]+Exception: ", "")
                + "). Check the address, the network, and the proxy in Maven's settings.xml.";
    }

    static String ofStatus(int status) {
        return switch (status) {
            case 401, 403 ->
                "the server refused the download with status " + status
                        + ": it wants a login or a key, or turns programs away. Put a key in an environment variable, and write ${env.NAME} for it in 'url' or 'headers'. Or download the file in a browser and save it at 'file'.";
            case 406 ->
                "the server does not have the data in the format that was asked for (status 406). Check 'Accept' under 'headers'.";
            case 407 -> "the proxy wants a password (status 407). Give it in Maven's settings.xml.";
            case 429, 500, 502, 503, 504 ->
                "the server answered with status " + status + ", so it is busy or down. Try again later.";
            default -> "the server answered with status " + status + ". Check the address in a browser.";
        };
    }
}
