package org.phlegra.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.ViewPart;
import org.phlegra.ui.internal.Dialogs;
import org.phlegra.ui.internal.Widgets;

/**
 * A view of the project in the active editor. Its content is made anew for each project, and is brought up to date only
 * while it can be seen.
 *
 * @param <S> the kind of session that it can show
 */
public abstract class FollowingView<S extends ProjectSession<?>> extends ViewPart {
    private final Class<S> type;
    private final String whenNoProject;
    private final StackLayout stack = new StackLayout();
    private Optional<Composite> parent = Optional.empty();
    private Optional<S> session = Optional.empty();
    private Optional<UndoRedoActionGroup> undo = Optional.empty();
    private Runnable refresh = () -> {};

    private final IPartListener2 partListener = new IPartListener2() {
        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            follow();
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
            follow();
        }

        @Override
        public void partInputChanged(IWorkbenchPartReference part) {
            follow();
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            // The page goes on naming the closed editor until this event is over.
            Display.getCurrent().asyncExec(FollowingView.this::follow);
        }

        @Override
        public void partVisible(IWorkbenchPartReference part) {
            follow();
            if (part.getPart(false) == FollowingView.this) {
                refresh.run();
            }
        }
    };

    /** The controls of a view for one project. */
    public interface Content {
        /** Brings them up to date. Returns why there is nothing to show, or the empty string. */
        String update();

        /** Returns the actions for the view's tool bar. */
        List<IAction> actions();
    }

    /** Returns content from what brings it up to date, as {@link Content#update} does, and its actions. */
    protected static Content content(Supplier<String> update, IAction... actions) {
        return new Content() {
            @Override
            public String update() {
                return update.get();
            }

            @Override
            public List<IAction> actions() {
                return List.of(actions);
            }
        };
    }

    protected FollowingView(Class<S> type, String whenNoProject) {
        this.type = type;
        this.whenNoProject = whenNoProject;
    }

    /** Creates the controls for a project, in a grid of one column. */
    protected abstract Content create(Composite body, S shown);

    @Override
    public final void createPartControl(Composite composite) {
        composite.setLayout(stack);
        parent = Optional.of(composite);
        getSite().getPage().addPartListener(partListener);
        rebuild(composite);
        follow();
    }

    private void follow() {
        parent.filter(composite -> !composite.isDisposed()).ifPresent(composite -> {
            Optional<S> active =
                    Optional.ofNullable(getSite().getPage().getActiveEditor()).map(editor -> editor.getAdapter(type));
            if (!active.equals(session)) {
                session = active;
                rebuild(composite);
            }
        });
    }

    private void rebuild(Composite composite) {
        Stream.of(composite.getChildren()).forEach(Control::dispose);
        Composite blank = new Composite(composite, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(12, 10).applyTo(blank);
        Label reason = Widgets.note(blank, whenNoProject);
        stack.topControl = blank;
        refresh = () -> {};
        IActionBars bars = getViewSite().getActionBars();
        bars.getToolBarManager().removeAll();
        session.ifPresent(shown -> {
            Composite body = new Composite(composite, SWT.NONE);
            GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
            Content content = create(body, shown);
            content.actions().forEach(bars.getToolBarManager()::add);
            refresh = () -> {
                String empty = content.update();
                reason.setText(Dialogs.literal(empty));
                stack.topControl = empty.isEmpty() ? body : blank;
                composite.layout();
                blank.layout();
            };
            shown.listen(body, () -> {
                if (getSite().getPage().isPartVisible(this)) {
                    refresh.run();
                }
            });
        });
        undo.ifPresent(UndoRedoActionGroup::dispose);
        undo = session.map(shown -> new UndoRedoActionGroup(getSite(), shown.undoContext(), false));
        UndoContributor.bind(undo, bars);
        composite.layout();
        refresh.run();
    }

    @Override
    public void setFocus() {
        parent.ifPresent(Composite::setFocus);
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(partListener);
        undo.ifPresent(UndoRedoActionGroup::dispose);
        super.dispose();
    }
}
