package dev.defacto.plugin.fetch;

import dev.defacto.spec.Credentials;
import java.io.EOFException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateException;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** Says what a failed transfer means, and what to do about it. */
final class Failures {
    private static final String BY_HAND = "Download the file another way, and save it at 'file'.";
    static final String BAD_REDIRECT = "the server redirects to something that is no http or https address. " + BY_HAND;

    static final String ENDLESS =
            "the redirects do not end, as when a site wants cookies or a login. Download the file in a browser, and save it at 'file'.";
    static final String INSECURE =
            "it leaves https for plain http. If you trust it, make it the 'url', and set 'sha256'.";

    private Failures() {}

    static String of(Throwable failure) {
        String text = String.valueOf(failure.getMessage());
        if (Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .anyMatch(cause ->
                        cause instanceof CertificateException || cause instanceof CertPathValidatorException)) {
            return "Java does not trust the server's certificate. It may have expired or be for another name, or your network may inspect secure connections. In that case, ask for its root certificate and add it to Java's trust store; on Windows, set MAVEN_OPTS=-Djavax.net.ssl.trustStoreType=Windows-ROOT. "
                    + BY_HAND.replace("Download", "Or download");
        }
        // The JDK's client throws for some answers in place of returning them.
        if (text.contains("407") || text.contains("Proxy-Authenticate")) {
            return ofStatus(407);
        }
        if (text.contains("WWW-Authenticate")) {
            return ofStatus(401);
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

    static String ofRedirect(String target, String fault) {
        return "the server redirects to " + Credentials.masked(target) + ", which is not followed: " + fault;
    }
}
