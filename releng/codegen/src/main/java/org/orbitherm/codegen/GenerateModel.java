package org.orbitherm.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenJDKLevel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenResourceKind;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Generates Java from every .ecore file in a folder. Arguments: that folder, the output folder. */
public final class GenerateModel {
  private GenerateModel() {}

  public static void main(String[] args) throws IOException {
    List<Path> metamodels = list(Path.of(args[0]));
    Path output = Path.of(args[1]);
    Path stamp = output.resolveSibling(output.getFileName() + ".stamp");
    StringBuilder sources = new StringBuilder();
    for (Path metamodel : metamodels) {
      sources.append(Files.readString(metamodel));
    }
    if (Files.exists(stamp) && Files.readString(stamp).contentEquals(sources)) {
      return;
    }
    clear(output);
    generate(genModel(metamodels), output);
    Files.writeString(stamp, sources);
  }

  private static GenModel genModel(List<Path> metamodels) {
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    List<EPackage> packages = new ArrayList<>();
    for (Path file : metamodels) {
      URI uri = URI.createFileURI(file.toAbsolutePath().toString());
      packages.add((EPackage) resources.getResource(uri, true).getContents().get(0));
    }
    EcoreUtil.resolveAll(resources);
    packages.forEach(each -> require(Diagnostician.INSTANCE.validate(each)));

    GenModel model = GenModelFactory.eINSTANCE.createGenModel();
    resources.createResource(URI.createURI("orbitherm.genmodel")).getContents().add(model);
    model.setModelName("Orbitherm");
    model.setModelDirectory("/generated");
    model.setComplianceLevel(GenJDKLevel.JDK170_LITERAL);
    model.setRootExtendsClass("org.eclipse.emf.ecore.impl.MinimalEObjectImpl$Container");
    model.setUpdateClasspath(false);
    model.setImportOrganizing(false);
    // Help texts are read from the documentation annotations at run time.
    model.setSuppressGenModelAnnotations(false);
    model.initialize(packages);
    for (GenPackage each : model.getGenPackages()) {
      each.setBasePackage("org.orbitherm.model");
      each.setResource(GenResourceKind.NONE_LITERAL);
      each.setAdapterFactory(false);
    }
    model.setCanGenerate(true);
    return model;
  }

  private static void generate(GenModel model, Path output) {
    EcorePlugin.getPlatformResourceMap()
        .put("generated", URI.createFileURI(output.toAbsolutePath() + "/"));
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    Generator generator = new Generator();
    generator.setInput(model);
    require(
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
  }

  private static void require(Diagnostic outcome) {
    if (outcome.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(outcome.toString());
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".ecore")).sorted().toList();
    }
  }

  private static void clear(Path folder) throws IOException {
    Files.createDirectories(folder);
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
