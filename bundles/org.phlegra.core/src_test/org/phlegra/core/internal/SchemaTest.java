package org.phlegra.core.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phlegra.testing.Checkout;

class SchemaTest {
    private static final String IMPORTS = "import java.io.*; import java.nio.file.*; import java.util.*;"
            + " import java.util.stream.*; import org.phlegra.core.algorithm.*; import org.phlegra.core.data.*;";

    @ParameterizedTest
    @CsvSource({"analyses, RowCount", "classifiers, CutOff", "readers, GammaList"})
    void theExampleOfEachPointCompilesAgainstTheApi(String point, String name, @TempDir Path folder) {
        String schema = Checkout.read(Checkout.file("bundles/org.phlegra.core/schema/" + point + ".exsd"));
        String example = schema.substring(schema.indexOf("public final class"), schema.lastIndexOf("</pre>"));
        String source = IMPORTS + example.replace("&lt;", "<").replace("&gt;", ">");
        Path file = Checkout.write(folder.resolve(name + ".java"), source);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, "-proc:none", file.toString());
        assertEquals(0, status, errors.toString(StandardCharsets.UTF_8));
    }
}
