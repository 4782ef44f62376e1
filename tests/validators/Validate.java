import java.io.FileInputStream;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.flavours.PDFAFlavour;

/** Runs veraPDF on each file: java Validate.java STANDARD FILE... */
public class Validate {
    public static void main(String[] arguments) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        var standard = PDFAFlavour.byFlavourId(arguments[0]);
        var foundry = Foundries.defaultInstance();
        for (int index = 1; index < arguments.length; index++) {
            try (var pdf = foundry.createParser(new FileInputStream(arguments[index]), standard)) {
                var result = foundry.createValidator(standard, false).validate(pdf);
                System.out.println((result.isCompliant() ? "passes " : "fails ") + arguments[index]);
                result.getTestAssertions().stream()
                    .map(failure -> "  " + failure.getMessage())
                    .distinct()
                    .forEach(System.out::println);
            }
        }
    }
}
