import java.io.File;
import org.apache.pdfbox.preflight.PreflightDocument;
import org.apache.pdfbox.preflight.ValidationResult;
import org.apache.pdfbox.preflight.exception.SyntaxValidationException;
import org.apache.pdfbox.preflight.parser.PreflightParser;

/** Validates files as PDF/A-1b with PDFBox Preflight, in one JVM. Exits with 1 if any fails. */
public class Preflight {
    public static void main(String[] names) throws Exception {
        int failed = 0;
        for (String name : names) {
            ValidationResult result = validate(new File(name));
            result.getErrorsList().forEach(e -> System.out.println(name + ": " + e.getErrorCode() + " " + e.getDetails()));
            failed += result.isValid() ? 0 : 1;
        }
        System.out.println((names.length - failed) + " of " + names.length + " files are valid PDF/A-1b");
        System.exit(failed > 0 || names.length == 0 ? 1 : 0);
    }

    static ValidationResult validate(File file) throws Exception {
        PreflightParser parser = new PreflightParser(file);
        try {
            parser.parse();
        } catch (SyntaxValidationException e) {
            return e.getResult();
        }
        try (PreflightDocument document = parser.getPreflightDocument()) {
            document.validate();
            return document.getResult();
        }
    }
}
