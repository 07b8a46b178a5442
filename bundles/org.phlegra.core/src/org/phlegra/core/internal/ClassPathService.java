package org.phlegra.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Manifest;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The algorithm service over the {@code plugin.xml} files of a plain class path. */
public final class ClassPathService extends CatalogueService {
    private static final String POINTS = "org.phlegra.core.";
    private static final String PLUGIN = "plugin.xml";

    public ClassPathService() {
        super(Objects.requireNonNull(ClassPathService.class.getClassLoader())
                .resources(PLUGIN)
                .flatMap(file -> read(file).stream())
                .toList());
    }

    private static List<Contribution> read(URL file) {
        XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        List<Contribution> found = new ArrayList<>();
        String bundle = bundleOf(file);
        try (InputStream in = file.openStream()) {
            XMLStreamReader xml = parsers.createXMLStreamReader(in);
            String point = "";
            for (int depth = 0; xml.hasNext(); ) {
                xml.next();
                depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
                if (xml.isStartElement() && depth == 2) {
                    point = String.valueOf(xml.getAttributeValue(null, "point"));
                } else if (xml.isStartElement() && depth == 3 && point.startsWith(POINTS)) {
                    String name = String.valueOf(xml.getAttributeValue(null, "class"));
                    found.add(new Contribution(
                            point.substring(POINTS.length()),
                            xml.getLocalName(),
                            name,
                            bundle,
                            () -> Class.forName(name).getConstructor().newInstance()));
                }
            }
        } catch (IOException | XMLStreamException e) {
            found.add(new Contribution("analyses", "file", PLUGIN, bundle, () -> {
                throw e;
            }));
        }
        return found;
    }

    /** Returns the symbolic name in the manifest beside a file; or for a jar that is no bundle, its address. */
    private static String bundleOf(URL file) {
        String root = file.toString().substring(0, file.toString().length() - PLUGIN.length());
        try (InputStream in = URI.create(root + "META-INF/MANIFEST.MF").toURL().openStream()) {
            return Objects.requireNonNullElse(
                            new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName"), root)
                    .split(";")[0];
        } catch (IOException | IllegalArgumentException noManifest) {
            return root;
        }
    }
}
