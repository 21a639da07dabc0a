package ergobench.core.exchange;

import ergobench.core.api.Statistic;
import java.util.Arrays;

/** Follows each x up and down the ladder. It has made a round trip when it is back at the coldest rung from the hottest. */
final class RoundTrips {
    private enum Course {
        NOT_YET_COLDEST,
        GOING_UP,
        COMING_DOWN
    }

    /** Laid out [lane][rung]: the course of the x that is there now. */
    private final Course[][] courses;

    private final Statistic trips;

    RoundTrips(int rungs, int lanes, Statistic trips) {
        this.trips = trips;
        courses = new Course[lanes][rungs];
        for (Course[] ladder : courses) {
            Arrays.fill(ladder, Course.NOT_YET_COLDEST);
            ladder[0] = Course.GOING_UP;
        }
    }

    /** Of the rung {@code cold} and the one above it. */
    void swap(int lane, int cold) {
        Course rising = courses[lane][cold];
        courses[lane][cold] = courses[lane][cold + 1];
        courses[lane][cold + 1] = rising;
    }

    /** After each round of swaps. */
    void count(int lane) {
        Course[] ladder = courses[lane];
        trips.add(lane, ladder[0] == Course.COMING_DOWN ? 1 : 0);
        ladder[0] = Course.GOING_UP;
        if (ladder[ladder.length - 1] == Course.GOING_UP) {
            ladder[ladder.length - 1] = Course.COMING_DOWN;
        }
    }
}
