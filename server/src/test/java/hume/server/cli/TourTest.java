package hume.server.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class TourTest {
    @Test
    void theProgramHasNoErrorAndEveryQuestionIsAnswered() throws Exception {
        assertTrue(Tour.run());
    }
}
