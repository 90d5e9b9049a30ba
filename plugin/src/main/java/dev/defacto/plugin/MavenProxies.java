package dev.defacto.plugin;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.plugin.fetch.Transfer;
import java.net.URI;
import java.util.Optional;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.AuthenticationContext;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.repository.RemoteRepository;

/** The proxies of Maven's settings, with their exclusions and credentials. */
record MavenProxies(RepositorySystemSession session) {
    Optional<Transfer.Proxy> of(URI address) {
        // Maven chooses proxies for repositories, so the address poses as one.
        var repository = new RemoteRepository.Builder("defacto-fetch", "default", address.toString());
        Proxy proxy = session.getProxySelector().getProxy(repository.build());
        if (proxy == null) {
            return Optional.empty();
        }
        try (AuthenticationContext context = AuthenticationContext.forProxy(
                session, repository.setProxy(proxy).build())) {
            Optional<String> login = Optional.ofNullable(context)
                    .map(known -> known.get(AuthenticationContext.USERNAME))
                    .map(user -> user + ":" + requireNonNullElse(context.get(AuthenticationContext.PASSWORD), ""));
            return Optional.of(new Transfer.Proxy(proxy.getHost(), proxy.getPort(), login));
        }
    }
}
