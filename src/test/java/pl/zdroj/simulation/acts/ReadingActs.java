package pl.zdroj.simulation.acts;

import static java.util.stream.Collectors.joining;

import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** Meters are read. */
public final class ReadingActs {
    private ReadingActs() {}

    @Act(monthly = {27, 31})
    static void readersWalkTheRoutes(Scene scene) {
        scene.tell("The meters are read, and the readings uploaded.");
        scene.staff
                .upload(
                        "readings-" + scene.today + ".csv",
                        "",
                        scene.town.houses.stream()
                                .map(house -> house.meter().id() + "," + scene.today + "," + house.dial(scene.today))
                                .collect(joining("\n", "meter,date,value\n", "\n")))
                .required();
    }
}
