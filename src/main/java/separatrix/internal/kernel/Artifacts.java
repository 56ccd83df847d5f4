package separatrix.internal.kernel;

import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import eu.maveniverse.maven.mima.context.Runtimes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;

/** Finds jars as Maven would, with the user's settings, mirrors and local repository. */
final class Artifacts {
  private Artifacts() {}

  /** Returns the jars of these artifacts and of all that they need to run. */
  static List<Path> resolve(List<String> coordinates, List<String> repositoryUrls) {
    CollectRequest wanted = new CollectRequest();
    for (String each : coordinates) {
      wanted.addDependency(new Dependency(new DefaultArtifact(each), "runtime"));
    }
    List<RemoteRepository> extra = new ArrayList<>();
    for (String url : repositoryUrls) {
      extra.add(new RemoteRepository.Builder(url.replaceAll("\\W+", "-"), "default", url).build());
    }
    ContextOverrides settings =
        ContextOverrides.create()
            .withUserSettings(true)
            .repositories(extra)
            .addRepositoriesOp(ContextOverrides.AddRepositoriesOp.PREPEND)
            .build();
    try (Context maven = Runtimes.INSTANCE.getRuntime().create(settings)) {
      wanted.setRepositories(maven.remoteRepositories());
      return maven
          .repositorySystem()
          .resolveDependencies(maven.repositorySystemSession(), new DependencyRequest(wanted, null))
          .getArtifactResults()
          .stream()
          .map(result -> result.getArtifact().getFile().toPath())
          .toList();
    } catch (DependencyResolutionException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
