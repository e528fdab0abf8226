package org.orbitherm.model;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Bad input. Its problems name the place and the cause, and are meant for the user. */
public final class ModelException extends RuntimeException {
  private final transient List<Problem> problems;

  public ModelException(List<Problem> problems) {
    super(problems.stream().limit(20).map(Problem::text).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public ModelException(EObject element, @Nullable EStructuralFeature feature, String cause) {
    this(List.of(Problem.error(element, feature, cause)));
  }

  /** For a fault outside any element; the message names the place. */
  public ModelException(String message) {
    this(List.of(Problem.error(null, null, message)));
  }

  public List<Problem> problems() {
    return problems;
  }

  /** Says in plain words why a file could not be read or written. */
  public static ModelException of(Path file, IOException failure) {
    String cause = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    if (failure instanceof NoSuchFileException) {
      cause = "there is no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (failure instanceof FileAlreadyExistsException exists) {
      cause = exists.getFile() + " is a file, where a folder is needed";
    } else if (failure instanceof FileSystemException system && system.getReason() != null) {
      cause = system.getReason();
    }
    return new ModelException(file + ": " + cause);
  }
}
