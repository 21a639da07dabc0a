package ergobench.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import ergobench.core.api.Sampler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Oracle: the rules in docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("ergobench");

    @Test
    void importsRunOneWay() {
        slices().matching("ergobench.(*).(*)..").should().beFreeOfCycles().check(CODE);
        noClasses()
                .that()
                .resideInAPackage("ergobench.core..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "ergobench.experiments..", "ergobench.reports..")
                .check(CODE);
        noClasses()
                .that()
                .resideInAPackage("ergobench.core.statistics")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..markov", "..simulation")
                .check(CODE);
        noClasses()
                .that()
                .resideInAPackage("ergobench.reports..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "ergobench.exact..",
                        "ergobench.experiments.run",
                        "ergobench.experiments.reference",
                        "ergobench.experiments.catalog",
                        "ergobench.core.markov",
                        "ergobench.core.integrator",
                        "ergobench.core.potential")
                .check(CODE);
    }

    @Test
    void theExactSolverKnowsNoStudyFileOrReport() {
        noClasses()
                .that()
                .resideInAPackage("ergobench.exact..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "ergobench.experiments..", "ergobench.reports..")
                .check(CODE);
    }

    /** {@code Sampler} and {@code Samplers} are both promised to users, and so must stay. */
    @Test
    void noTwoPackagesOrTypesShareANameOrDifferByAnEnding() {
        UnaryOperator<String> stem = name -> name.replaceFirst("(ies|y|es|s|ed|er|ing|e)$", "");
        List<JavaClass> types = CODE.stream()
                .filter(type -> type.isTopLevelClass()
                        && !List.of("package-info", "Samplers").contains(type.getSimpleName()))
                .toList();

        assertThat(types).extracting(type -> stem.apply(type.getSimpleName())).doesNotHaveDuplicates();
        assertThat(types.stream().map(JavaClass::getPackageName).distinct())
                .extracting(name -> stem.apply(name.substring(name.lastIndexOf('.') + 1)))
                .doesNotHaveDuplicates();
    }

    @Test
    void theSearchKnowsNoSamplerAndNoComparison() {
        noClasses()
                .that()
                .resideInAnyPackage("..tuning", "..study", "..load..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..compare")
                .check(CODE);
        noClasses()
                .that()
                .resideInAPackage("..tuning")
                .should()
                .dependOnClassesThat(assignableTo(Sampler.class).and(not(equivalentTo(Sampler.class))))
                .check(CODE);
    }

    @Test
    void onePackageTouchesTheVectorApi() {
        noClasses()
                .that()
                .resideOutsideOfPackage("ergobench.core.kernel")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator..")
                .check(CODE);
    }

    /** Math's functions differ between CPUs. The text of a double and the compensated sums of streams differ between JDKs. */
    @Test
    void nothingWhoseBitsDifferBetweenMachinesReachesAResult() {
        Pattern unportable = Pattern.compile(
                "java.lang.Math.(a?(sin|cos|tan)\\w*|exp\\w*|log\\w*|pow|hypot|cbrt|random)\\(.*|java.lang.Double.toString.*|.*reduceLanes.*"
                        + "|.*DoubleStream.(sum|average)\\(.*|.*DoubleSummaryStatistics.get(Sum|Average).*|.*Collectors.(summing|averaging)Double.*");
        assertThat(CODE.stream().flatMap(type -> type.getCodeUnitAccessesFromSelf().stream()))
                .isNotEmpty()
                .filteredOn(call ->
                        unportable.matcher(call.getTarget().getFullName()).matches())
                .isEmpty();
    }

    /** A line may be added to the file. One that has been released may never be changed or removed. */
    @Test
    void thePublicInterfaceIsThePromisedOne() throws IOException {
        List<String> members = CODE.stream()
                .filter(type -> type.getPackageName().matches("ergobench.core.(api|sampling)")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::reflect)
                .flatMap(type -> Stream.of(
                        Stream.of(type.getDeclaredMethods()).map(java.lang.reflect.Method::toGenericString),
                        Stream.of(type.getConstructors()).map(each -> each.toGenericString()),
                        Stream.of(type.getFields()).map(each -> each.toGenericString())))
                .flatMap(signatures -> signatures)
                .filter(signature ->
                        signature.startsWith("public ") && !signature.matches(".*\\.(equals|hashCode|toString)\\(.*"))
                .map(signature -> signature.substring("public ".length()).replaceAll("\\b([a-z]+\\.)+(?=[A-Z])", ""))
                .sorted()
                .toList();
        Files.write(Path.of("target/public-api.txt"), members);
        assertThat(members).containsExactlyElementsOf(Files.readAllLines(Path.of("src/test/resources/public-api.txt")));
    }
}
