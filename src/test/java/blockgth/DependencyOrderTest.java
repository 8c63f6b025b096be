package blockgth;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Dependencies point one way; see docs/architecture.md. */
class DependencyOrderTest {
  /** Each package may use only those before it. */
  private static final List<String> ORDER =
      Stream.of(
              ".error .info .runtime .linalg .linalg.product .linalg.wide .linalg.gth .result"
                  + " .input",
              ".finite.rates .finite.ordering .finite.elimination .finite.iteration"
                  + " .finite.transients",
              ".finite .structured .structured.blocks .structured.sampling" + " .structured.drift",
              ".structured.passage .structured.levels .structured.mg1 .structured.gim1"
                  + " .structured.gig1",
              ".structured.dependent .events .queues.laws .queues.waits .queues .question . .engine"
                  + " .bridge")
          .flatMap(line -> Stream.of(line.split(" ")))
          .map(name -> "blockgth" + name.replaceAll("\\.$", ""))
          .toList();

  private static final JavaClasses SOURCE = new ClassFileImporter().importPath("target/classes");

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    ArchRuleDefinition.classes()
        .should()
        .resideInAnyPackage(ORDER.toArray(String[]::new))
        .check(SOURCE);
    for (int k = 0; k + 1 < ORDER.size(); k++) {
      ArchRuleDefinition.noClasses()
          .that()
          .resideInAPackage(ORDER.get(k))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(ORDER.subList(k + 1, ORDER.size()).toArray(String[]::new))
          .allowEmptyShould(true)
          .check(SOURCE);
    }
  }

  @Test
  void noClassDependsOnOneThatDependsOnIt() {
    SliceAssignment byFile =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            return SOURCE.contain(type.getName())
                ? SliceIdentifier.of(type.getName().replaceAll("\\$.*", ""))
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "source files";
          }
        };
    SlicesRuleDefinition.slices().assignedFrom(byFile).should().beFreeOfCycles().check(SOURCE);
  }
}
