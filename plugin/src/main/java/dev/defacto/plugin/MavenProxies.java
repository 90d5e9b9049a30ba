package dev.defacto.plugin;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.AuthenticationContext;
import org.eclipse.aether.repository.RemoteRepository;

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
        return HttpClient.newBuilder().proxy(this);
    }

    /** Maven chooses proxies for repositories, so the address poses as one. */
    private RemoteRepository asRepository(String url) {
        RemoteRepository.Builder builder = new RemoteRepository.Builder("defacto-fetch", "default", url);
        return builder.setProxy(session.getProxySelector().getProxy(builder.build()))
                .build();
    }

    /** The value of Proxy-Authorization for an address, if its proxy has a user. */
    Optional<String> login(URI address) {
        try (AuthenticationContext context =
                AuthenticationContext.forProxy(session, asRepository(address.toString()))) {
            String user = context == null ? null : context.get(AuthenticationContext.USERNAME);
            if (context == null || user == null) {
                return Optional.empty();
            }
            String login = user + ":" + requireNonNullElse(context.get(AuthenticationContext.PASSWORD), "");
            return Optional.of("Basic " + Base64.getEncoder().encodeToString(login.getBytes(StandardCharsets.UTF_8)));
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
