package com.example.program;

import java.nio.file.Path;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.InputException;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Phlegra;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;

/** Classifies the well in its first argument, and saves the result in the folder of its second. */
public final class Electrofacies {
    private Electrofacies() {}

    public static void main(String[] arguments) {
        AlgorithmService phlegra = Phlegra.create();
        System.out.println(
                "Installed: " + phlegra.analyses().stream().map(Analysis::id).toList());
        Progress progress = new Progress() {
            @Override
            public void warn(String message) {
                System.err.println("warning: " + message);
            }
        };
        try {
            Request request = Request.of(Path.of(arguments[0]))
                    .with("curves", "DT,GR,log(LLD),LLD/LLS")
                    .with("figures", "pdf");
            Result result = phlegra.run("fuzzy", request, progress);
            System.out.println(result.summary().integer("classes") + " classes");
            result.save(Path.of(arguments[1]));
        } catch (InputException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }
}
