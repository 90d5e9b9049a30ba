package dev.defacto.plugin;

import static java.util.Objects.requireNonNullElse;

import org.apache.hc.client5.http.auth.AuthScope;
import org.apache.hc.client5.http.auth.UsernamePasswordCredentials;
import org.apache.hc.client5.http.impl.DefaultSchemePortResolver;
import org.apache.hc.client5.http.impl.auth.BasicCredentialsProvider;
import org.apache.hc.client5.http.impl.classic.HttpClientBuilder;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.AuthenticationContext;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.repository.RemoteRepository;
import org.jspecify.annotations.Nullable;

/** The proxies of Maven's settings, with their exclusions and credentials. */
final class MavenProxies extends DefaultRoutePlanner {
    private final RepositorySystemSession session;
    private final BasicCredentialsProvider logins = new BasicCredentialsProvider();

    MavenProxies(RepositorySystemSession session) {
        super(DefaultSchemePortResolver.INSTANCE);
        this.session = session;
    }

    HttpClientBuilder addTo(HttpClientBuilder client) {
        return client.setRoutePlanner(this).setDefaultCredentialsProvider(logins);
    }

    @Override
    protected @Nullable HttpHost determineProxy(HttpHost target, HttpContext unused) {
        // Maven chooses proxies for repositories, so the address poses as one.
        var repository = new RemoteRepository.Builder("defacto-fetch", "default", target.toURI());
        Proxy proxy = session.getProxySelector().getProxy(repository.build());
        if (proxy == null) {
            return null;
        }
        HttpHost host = new HttpHost(proxy.getHost(), proxy.getPort());
        try (AuthenticationContext login = AuthenticationContext.forProxy(
                session, repository.setProxy(proxy).build())) {
            if (login != null && login.get(AuthenticationContext.USERNAME) != null) {
                logins.setCredentials(
                        new AuthScope(host),
                        new UsernamePasswordCredentials(
                                login.get(AuthenticationContext.USERNAME),
                                requireNonNullElse(login.get(AuthenticationContext.PASSWORD), "")
                                        .toCharArray()));
            }
        }
        return host;
    }
}
