package separatrix.plot;

import java.nio.file.Path;

/** A surface of triangles in three observables. */
public interface Mesh {
  /** Returns the sum of the triangles' areas. */
  double area();

  /** Returns each vertex as its three coordinates. */
  double[][] vertices();

  /** Returns each triangle as three indices of {@link #vertices()}. */
  int[][] triangles();

  /** Writes the mesh as its file's name says: {@code .vtp}, {@code .ply} or {@code .stl}. */
  void save(Path path);

  /** Writes the mesh as its file's name says: {@code .vtp}, {@code .ply} or {@code .stl}. */
  default void save(String path) {
    save(Path.of(path));
  }
}
