package org.phlegra.seismic.internal.rock;

import java.util.List;
import java.util.Optional;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;

/**
 * Loose, wet sediment as a random pack of equal spheres. The dry frame has the moduli of Hertz and Mindlin (Mindlin,
 * 1949), with a share of the contacts free to slip, and Gassmann's (1951) equation fills it with water. It suits
 * uncemented sand and ash, and not clay or rock. Moduli are in GPa, densities in kg/m³ and pressures in MPa.
 *
 * @param friction the share of the contacts that do not slip
 * @param coordination contacts to a grain; if absent, 20 − 34φ + 14φ² (Murphy, 1982)
 * @param pressure effective; if absent, the buoyant weight of the sediment above
 */
public record GrainPack(
        double grainBulk,
        double grainShear,
        double grainDensity,
        double fluidBulk,
        double fluidDensity,
        double friction,
        Optional<Double> coordination,
        Optional<Double> pressure) {
    private static final Unit GPA = Unit.of("GPa");
    private static final Unit DENSITY = Unit.of("kg/m3");

    private static final Parameter<Double> GRAIN_BULK = Parameter.number("grain-bulk", 1, 300)
            .withDefault(37.0)
            .withLabel("Bulk modulus of the grains")
            .withUnit(GPA)
            .withHelp("For the model of Vp/Vs against porosity; the grains are quartz unless given.");
    private static final Parameter<Double> GRAIN_SHEAR = Parameter.number("grain-shear", 1, 300)
            .withDefault(44.0)
            .withLabel("Shear modulus of the grains")
            .withUnit(GPA)
            .withHelp("For the model of Vp/Vs against porosity.");
    private static final Parameter<Double> GRAIN_DENSITY = Parameter.number("grain-density", 1500, 6000)
            .withDefault(2650.0)
            .withUnit(DENSITY)
            .withHelp("For the model of Vp/Vs against porosity.");
    private static final Parameter<Double> FLUID_BULK = Parameter.number("fluid-bulk", 0, 10)
            .withDefault(2.3)
            .withLabel("Bulk modulus of the fluid")
            .withUnit(GPA)
            .withHelp("For the model of Vp/Vs against porosity; the pores hold sea water unless given.");
    private static final Parameter<Double> FLUID_DENSITY = Parameter.number("fluid-density", 0, 1400)
            .withDefault(1030.0)
            .withUnit(DENSITY)
            .withHelp("For the model of Vp/Vs against porosity.");
    private static final Parameter<Double> FRICTION = Parameter.number("friction", 0, 1)
            .withDefault(0.5)
            .withLabel("Contacts that do not slip")
            .withHelp("The share of the grain contacts that do not slip, in the model of Vp/Vs against porosity.");
    private static final Parameter<Double> COORDINATION = Parameter.number("coordination", 2, 20)
            .withLabel("Coordination number")
            .withHelp(
                    "Contacts to a grain, in the model of Vp/Vs against porosity; unless given, fewer the higher the porosity.");
    private static final Parameter<Double> PRESSURE = Parameter.number("effective-pressure", 0.001, 200)
            .withUnit(Unit.of("MPa"))
            .withHelp(
                    "For the model of Vp/Vs against porosity; unless given, the buoyant weight of the sediment above the layer's middle.");

    public static final List<Parameter<?>> PARAMETERS = List.of(
            GRAIN_BULK, GRAIN_SHEAR, GRAIN_DENSITY, FLUID_BULK, FLUID_DENSITY, FRICTION, COORDINATION, PRESSURE);

    private static final double GRAVITY = 9.81;

    /** The velocities of a sediment, in m/s. */
    public record Velocities(double vp, double vs) {
        public double ratio() {
            return vp / vs;
        }
    }

    public static GrainPack of(Context context) {
        return new GrainPack(
                context.get(GRAIN_BULK),
                context.get(GRAIN_SHEAR),
                context.get(GRAIN_DENSITY),
                context.get(FLUID_BULK),
                context.get(FLUID_DENSITY),
                context.get(FRICTION),
                context.find(COORDINATION),
                context.find(PRESSURE));
    }

    public GrainPack withFriction(double share) {
        return new GrainPack(
                grainBulk, grainShear, grainDensity, fluidBulk, fluidDensity, share, coordination, pressure);
    }

    /** Returns the velocities at a porosity from 0 to 1, under so many metres of the same sediment. */
    public Velocities at(double porosity, double burial) {
        double density = (1 - porosity) * grainDensity + porosity * fluidDensity;
        double p = pressure.orElse((density - fluidDensity) * GRAVITY * burial / 1e6) / 1e3;
        double n = coordination.orElse(20 - 34 * porosity + 14 * porosity * porosity);
        double nu = (3 * grainBulk - 2 * grainShear) / (6 * grainBulk + 2 * grainShear);
        double dryBulk = Math.cbrt(Math.pow(n * (1 - porosity) * grainShear / (Math.PI * (1 - nu)), 2) * p / 18);
        double shear = dryBulk * 3 * (2 + 3 * friction - nu * (1 + 3 * friction)) / (5 * (2 - nu));
        double bulk = dryBulk
                + Math.pow(1 - dryBulk / grainBulk, 2)
                        / (porosity / fluidBulk + (1 - porosity) / grainBulk - dryBulk / (grainBulk * grainBulk));
        return new Velocities(Math.sqrt(1e9 * (bulk + 4 * shear / 3) / density), Math.sqrt(1e9 * shear / density));
    }

    /** Returns the assumptions, in words. */
    public String description(double burial) {
        return "grains of " + Decimals.exact(grainBulk) + " and " + Decimals.exact(grainShear) + " GPa and "
                + Decimals.exact(grainDensity) + " kg/m³, a fluid of "
                + Decimals.exact(fluidBulk) + " GPa and " + Decimals.exact(fluidDensity) + " kg/m³, "
                + Decimals.percent(friction) + " of the contacts not slipping, "
                + coordination
                        .map(contacts -> Decimals.exact(contacts) + " contacts to a grain, ")
                        .orElse("")
                + pressure.map(given -> "and an effective pressure of " + Decimals.exact(given) + " MPa")
                        .orElse("and " + Decimals.fixed(burial, 0) + " m of sediment above");
    }
}
