namespace VoleFit.Parameters;

/// <summary>The figures of Turchin and Ostfeld's (1997) other analyses, beside the sine-logistic least squares.</summary>
internal static class SineAnalyses
{
    public static Parameter RSquared { get; } = Figure("r_squared");

    public static Parameter ResidualAutocorrelation { get; } = Figure("residual_autocorrelation");

    /// <summary>Growth against density, over the whole year.</summary>
    public static DensityLine DensityAlone { get; } = Line("density_only");

    public static DensityLine BestQuarter { get; } = Line("best_quarter");

    public static DensityLine WorstQuarter { get; } = Line("worst_quarter");

    public static FTest SeasonAfterDensity { get; } = Test("ancova_season");

    public static FTest DensityAfterSeason { get; } = Test("ancova_density");

    /// <summary>Of density dependence that changes with the season.</summary>
    public static FTest Interaction { get; } = Test("interaction");

    public static Parameter BoxCoxPower { get; } = Figure("box_cox_power");

    public static Parameter BoxCoxRSquared { get; } = Figure("box_cox_r_squared");

    /// <summary>Of two seasons in place of the sine: where in the year the better one starts.</summary>
    public static Parameter StepStart { get; } = Figure("step_start");

    public static Parameter StepEnd { get; } = Figure("step_end");

    public static Parameter StepRSquared { get; } = Figure("step_r_squared");

    public static Parameter StepAiccLessSine { get; } = Figure("step_aicc_less_sine");

    public static IEnumerable<Parameter> All =>
        [
            RSquared,
            ResidualAutocorrelation,
            .. DensityAlone.Figures,
            .. BestQuarter.Figures,
            .. WorstQuarter.Figures,
            .. SeasonAfterDensity.Figures,
            .. DensityAfterSeason.Figures,
            .. Interaction.Figures,
            BoxCoxPower,
            BoxCoxRSquared,
            StepStart,
            StepEnd,
            StepRSquared,
            StepAiccLessSine,
        ];

    private static Parameter Figure(string name) => new(name, ParameterRole.SideAnalysis, "");

    private static DensityLine Line(string name) =>
        new(Figure($"{name}_intercept"), Figure($"{name}_slope"), Figure($"{name}_r_squared"));

    private static FTest Test(string name) => new(Figure($"{name}_f"), Figure($"{name}_p"));
}

internal sealed record DensityLine(Parameter Intercept, Parameter Slope, Parameter RSquared)
{
    public Parameter[] Figures => [Intercept, Slope, RSquared];
}

internal sealed record FTest(Parameter F, Parameter PValue)
{
    public Parameter[] Figures => [F, PValue];
}
