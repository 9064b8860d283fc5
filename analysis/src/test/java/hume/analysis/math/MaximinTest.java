package hume.analysis.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MaximinTest {
    @Test
    void itIsTheTopOfThePolyhedronUnderAllTheForms() {
        Linear height = Linear.variable(3000);
        int finite = 0;
        for (int seed = 0; seed < 2000; seed++) {
            Samples samples = new Samples(seed);
            Polyhedron sizes = Polyhedron.of(samples.constraints(6));
            List<Linear> forms = Stream.generate(samples::form).limit(seed % 4).toList();
            if (!sizes.isEmpty()) {
                Rational top = sizes.and(forms.stream()
                                .map(form -> Constraint.atMost(height, form))
                                .toList())
                        .maximum(height);
                assertEquals(top, Maximin.of(forms, sizes), "seed " + seed);
                finite += top != null && forms.size() > 1 ? 1 : 0;
            }
        }
        assertTrue(finite > 100, finite + " finite");
    }
}
