package org.phlegra.ui.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;
import org.phlegra.io.internal.table.Role;
import org.phlegra.io.internal.table.TableKind;
import org.phlegra.io.internal.table.TablePreview;
import org.phlegra.ui.internal.Dialogs;
import org.phlegra.ui.internal.Widgets;

/** The first rows of a table, with a list for the role and one for the unit above each column. */
final class ColumnChooser {
    /** More controls than this make a dialog slow to open. */
    private static final int MOST_COLUMNS = 150;

    private static final int LONGEST_CELL = 26;
    private static final String NO_UNIT = "not given";

    private static final List<String> UNITS = List.of(
            "m", "ft", "cm", "in", "gAPI", "g/cm³", "kg/m³", "µs/ft", "µs/m", "v/v", "%", "ohm·m", "mS/m", "mV", "b/e",
            "mD");
    private static final List<String> ANGLES = List.of("deg", "rad");
    /** The roles that are no lengths. */
    private static final Map<Role, List<String>> UNITS_OF_ROLES = Map.of(
            Role.INCLINATION,
            ANGLES,
            Role.DIP,
            ANGLES,
            Role.AZIMUTH,
            ANGLES,
            Role.VOLTAGE,
            List.of("mV", "V"),
            Role.CURRENT,
            List.of("mA", "A"),
            Role.RESISTANCE,
            List.of("ohm", "milliohm", "kohm"),
            Role.RHOA,
            List.of("ohm·m", "ohm·ft", "ohm·cm"),
            Role.LEVEL,
            List.of());

    private static final List<String> LENGTHS = UNITS.subList(0, 3);

    private final ScrolledComposite scroller;
    private final Composite content;
    private final BiConsumer<String, Role> roleChosen;
    private final BiConsumer<String, String> unitChosen;
    private final List<Consumer<TablePreview.Column>> updates = new ArrayList<>();
    private List<Object> shown = List.of();

    /** The listeners are given the column as an option names it, and an empty unit for that of the file. */
    ColumnChooser(Composite parent, BiConsumer<String, Role> roleChosen, BiConsumer<String, String> unitChosen) {
        this.roleChosen = roleChosen;
        this.unitChosen = unitChosen;
        scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(760, 245).applyTo(scroller);
        content = new Composite(scroller, SWT.NONE);
        RowLayoutFactory.swtDefaults().wrap(false).spacing(8).applyTo(content);
        scroller.setContent(content);
    }

    void show(TablePreview preview) {
        List<TablePreview.Column> columns =
                preview.columns().stream().limit(MOST_COLUMNS).toList();
        List<Object> cells = columns.stream()
                .<Object>map(column -> List.of(column.heading().text(), column.cells()))
                .toList();
        if (!cells.equals(shown)) {
            shown = cells;
            Stream.of(content.getChildren()).forEach(Control::dispose);
            updates.clear();
            IntStream.range(0, columns.size()).forEach(column -> updates.add(create(preview, column)));
        }
        IntStream.range(0, columns.size()).forEach(column -> updates.get(column).accept(columns.get(column)));
        content.pack();
        content.layout(true, true);
    }

    private Consumer<TablePreview.Column> create(TablePreview preview, int position) {
        TablePreview.Column column = preview.columns().get(position);
        String text = column.heading().text();
        boolean distinct = text.matches("[^;,=|]+")
                && preview.columns().stream()
                                .filter(other -> other.heading().text().equals(text))
                                .count()
                        == 1;
        String name = distinct ? text : Integer.toString(position + 1);
        List<Role> roles = Lists.joined(List.of(Role.NONE), preview.kind().roles());
        Composite box = new Composite(content, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(box);
        Widgets.heading(box, shortened(text)).setToolTipText(Dialogs.literal(text));
        Combo role = Widgets.choice(box, index -> roleChosen.accept(name, roles.get(index)));
        role.setToolTipText("The role of this column");
        List<String> units = new ArrayList<>();
        Combo unit = Widgets.choice(box, index -> unitChosen.accept(name, index == 0 ? "" : units.get(index)));
        unit.setToolTipText("Its unit. A depth without one is in that of the other depths, or else of the well.");
        Stream.of(role, unit).forEach(GridDataFactory.fillDefaults()::applyTo);
        Label cells = Widgets.label(
                box,
                Dialogs.literal(
                        column.cells().stream().map(ColumnChooser::shortened).collect(Collectors.joining("\n"))));
        GridDataFactory.fillDefaults().indent(6, 2).applyTo(cells);
        List<String> words = roles.stream()
                .map(one -> one != Role.NONE
                        ? one.word().replace('-', ' ').replace("uwi", "UWI")
                        : Labels.spelling(preview.kind().others()).replace('-', ' '))
                .toList();
        return now -> {
            boolean curve = now.role() == Role.NONE && preview.kind().others() != TableKind.Others.NOT_USED;

            String own = now.heading().unit().symbol().isEmpty()
                    ? NO_UNIT
                    : now.heading().unit().symbol();
            units.clear();
            units.add(NO_UNIT);
            units.addAll(curve ? UNITS : UNITS_OF_ROLES.getOrDefault(now.role(), LENGTHS));
            if (!units.contains(own)) {
                units.add(own);
            }
            Widgets.setChoices(role, words, roles.indexOf(now.role()));
            Widgets.setChoices(unit, units, units.indexOf(own));
            unit.setVisible(curve || now.role().isNumeric());
            cells.setEnabled(curve || now.role() != Role.NONE);
        };
    }

    private static String shortened(String cell) {
        String line = cell.replaceAll("\\s+", " ");
        return line.length() > LONGEST_CELL ? line.substring(0, LONGEST_CELL - 1) + "…" : line;
    }
}
