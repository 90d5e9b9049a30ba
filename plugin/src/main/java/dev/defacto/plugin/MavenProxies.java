package dev.defacto.plugin;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.util.List;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.AuthenticationContext;
import org.eclipse.aether.repository.RemoteRepository;
import org.jspecify.annotations.Nullable;

/** Applies the proxies of Maven's settings, with their exclusions and credentials, to the JDK's HTTP client. */
final class MavenProxies extends ProxySelector {
    private static final String DISABLED_IN_TUNNELS = "jdk.http.auth.tunneling.disabledSchemes";

    private final RepositorySystemSession session;

    MavenProxies(RepositorySystemSession session) {
        this.session = session;
    }

    HttpClient.Builder client() {
        // Maven sends a proxy's password for https too, which the JDK refuses to do by default.
        System.getProperties().putIfAbsent(DISABLED_IN_TUNNELS, "");
        return HttpClient.newBuilder().proxy(this).authenticator(new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                return getRequestorType() == RequestorType.PROXY
                        ? credentials(getRequestingURL().toString())
                        : null;
            }
        });
    }

    /** Maven chooses proxies for repositories, so the address poses as one. */
    private RemoteRepository asRepository(String url) {
        RemoteRepository.Builder builder = new RemoteRepository.Builder("defacto-fetch", "default", url);
        return builder.setProxy(session.getProxySelector().getProxy(builder.build()))
                .build();
    }

    private @Nullable PasswordAuthentication credentials(String url) {
        try (AuthenticationContext context = AuthenticationContext.forProxy(session, asRepository(url))) {
            String user = context == null ? null : context.get(AuthenticationContext.USERNAME);
            return user == null
                    ? null
                    : new PasswordAuthentication(
                            user,
                            requireNonNullElse(context.get(AuthenticationContext.PASSWORD), "")
                                    .toCharArray());
        }
    }

    @Override
    public List<Proxy> select(URI uri) {
        var proxy = asRepository(uri.toString()).getProxy();
        return List.of(
                proxy == null
                        ? Proxy.NO_PROXY
                        : new Proxy(Proxy.Type.HTTP, new InetSocketAddress(proxy.getHost(), proxy.getPort())));
    }

    @Override
    public void connectFailed(URI uri, SocketAddress address, IOException failure) {
        // There is no other proxy to fall back on, and the download reports the failure.
    }
}
