package dev.agentsmd.github;

import static java.util.stream.Collectors.toSet;

import dev.agentsmd.repo.Entry;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Goes down the trees of some commits side by side. A folder is opened on every side or on none, so
 * the trees differ only where the commits do.
 */
final class PairedTreeWalk {
  private static final String ABSENT = "";

  /** A folder's path, and its id on each side. */
  record Place(String path, List<String> ids) {
    boolean differs() {
      return ids.stream().distinct().count() > 1;
    }
  }

  /** Gives the folder that has one of a place's ids, if it is to be had. */
  interface Source {
    Optional<PackedFolder> folder(Place place, String id);
  }

  private record Opened(String path, List<PackedFolder> sides) {}

  private final List<Opened> opened = new ArrayList<>();
  private final int[] files;
  private List<Place> closed;

  PairedTreeWalk(List<String> commits) {
    files = new int[commits.size()];
    closed = List.of(new Place("", commits));
  }

  Stream<Place> unlistedChanges() {
    return closed.stream().filter(Place::differs);
  }

  Set<String> unlisted() {
    return closed.stream().map(Place::path).collect(toSet());
  }

  /** Opens all that the source gives, the upper folders first. Tells whether there was any. */
  boolean open(Source source) {
    int before = opened.size();
    Deque<Place> waiting = new ArrayDeque<>(closed);
    closed = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Place place = waiting.remove();
      sidesOf(place, source)
          .ifPresentOrElse(
              sides -> waiting.addAll(enter(place.path(), sides)), () -> closed.add(place));
      // A few trees that hold each other many times over make folders without end.
      FileTree.requireWithinLimit((opened.size() + waiting.size() + closed.size()) / files.length);
    }
    return opened.size() > before;
  }

  private static Optional<List<PackedFolder>> sidesOf(Place place, Source source) {
    Map<String, PackedFolder> byId = new HashMap<>(Map.of(ABSENT, PackedFolder.EMPTY));
    List<PackedFolder> sides = new ArrayList<>();
    for (String id : place.ids()) {
      PackedFolder folder = byId.computeIfAbsent(id, key -> source.folder(place, id).orElse(null));
      if (folder == null) {
        return Optional.empty();
      }
      sides.add(folder);
    }
    return Optional.of(sides);
  }

  /** Gives the folders inside. */
  private List<Place> enter(String path, List<PackedFolder> sides) {
    opened.add(new Opened(path, sides));
    Map<String, List<String>> inside = new LinkedHashMap<>();
    for (int side = 0; side < sides.size(); side++) {
      for (TreeResponse.Item item : sides.get(side).items()) {
        if (item.isFolder()) {
          inside
              .computeIfAbsent(
                  RepoPaths.join(path, item.path()),
                  folder -> new ArrayList<>(Collections.nCopies(sides.size(), ABSENT)))
              .set(side, item.id());
        } else {
          FileTree.requireWithinLimit(++files[side]);
        }
      }
    }
    return inside.entrySet().stream().map(ids -> new Place(ids.getKey(), ids.getValue())).toList();
  }

  /** One tree for each commit. They share the entries of the folders that they have in common. */
  List<FileTree> trees(Blobs blobs) {
    List<List<Entry>> entries =
        Stream.<List<Entry>>generate(ArrayList::new).limit(files.length).toList();
    for (Opened folder : opened) {
      Map<PackedFolder, List<Entry>> made = new HashMap<>();
      Function<PackedFolder, List<Entry>> leaves =
          side -> leaves(folder.path(), side.items(), blobs);
      for (int side = 0; side < files.length; side++) {
        entries.get(side).addAll(made.computeIfAbsent(folder.sides().get(side), leaves));
      }
    }
    return entries.stream().map(side -> new FileTree(side, closed.isEmpty())).toList();
  }

  /** Also tells the blobs' reader their sizes. */
  static List<Entry> leaves(String folder, List<TreeResponse.Item> items, Blobs blobs) {
    List<Entry> leaves = new ArrayList<>();
    for (TreeResponse.Item item : items) {
      if (!item.isFolder()) {
        leaves.add(item.entryIn(folder));
        blobs.expect(item.id(), item.size());
      }
    }
    return leaves;
  }
}
