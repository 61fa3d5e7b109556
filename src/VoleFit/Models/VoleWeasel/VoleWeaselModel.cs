using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Models.Mechanistic;

namespace VoleFit.Models.VoleWeasel;

internal sealed class VoleWeaselModel : MechanisticModel
{
    private static readonly Setting[] Field =
    [
        new("K", "field units: carrying capacity, voles a hectare", 150, 1e-3, 1e6) { Kind = SettingKind.FieldUnit },
        new("Q", "field units: voles that support one weasel", 40, 1e-3, 1e6) { Kind = SettingKind.FieldUnit },
        new("C", "field units: the most voles that a weasel eats in a year", 600, 1e-3, 1e6) { Kind = SettingKind.FieldUnit },
        new("D", "field units: voles a hectare at which weasels eat half that", 6, 1e-3, 1e6) { Kind = SettingKind.FieldUnit },
        new("G", "field units: the most voles a hectare that generalists eat in a year", 37.5, 0, 1e6) { Kind = SettingKind.FieldUnit },
        new("H", "field units: voles a hectare at which generalists eat half that", 15, 1e-3, 1e6) { Kind = SettingKind.FieldUnit },
    ];

    public override string Name => "vole-weasel";

    public override string Description => "weasels and generalist predators, with a short breeding season (Taylor, White and Sherratt 2013)";

    public override string Source => "Taylor, R. A., White, A. and Sherratt, J. A. 2013. How do variations in seasonality affect population cycles? Proceedings of the Royal Society B 280: 20122714.";

    public override (string First, string Second)? Plane => ("l", "g");

    public override IReadOnlyList<Setting> Parameters { get; } =
    [
        new("g", "generalist predation, G/K", 0.25, 0, 100),
        new("l", "shape of the season; larger is shorter, and 1 is half a year", 1, 0, 100),
        new("r", "the voles' growth rate, a year", 6, 1e-6, 1e3),
        new("s", "the weasels' growth rate, a year", 1.25, 1e-6, 1e3),
        new("a", "the weasels' attack rate, C/Q", 15, 1e-6, 1e5),
        new("d", "the weasels' half-saturation, D/K", 0.04, 1e-6, 100),
        new("h", "the generalists' half-saturation, H/K", 0.1, 1e-6, 100),
        new("eps", "strength of the seasons", 0.95, 0, 1),
        new("x0", "voles at the start, as a share of K", 0.642, 1e-9, 100) { Kind = SettingKind.Start },
        new("y0", "weasels at the start, as a share of K/Q", 0.72, 1e-9, 100) { Kind = SettingKind.Start },
        new ChoiceSetting<Units>("units", "scaled, or animals a hectare; setting any of K to H chooses field", "scaled", "field"),
        .. Field,
    ];

    /// <summary>g and l have the paper's ranges. It has one value of each growth rate, so those are within about a half either way.</summary>
    public override IReadOnlyList<(string Name, Prior Prior)> Free { get; } =
        [("g", Prior.Uniform(0, 1)), ("l", Prior.Uniform(0, 5)), ("r", Prior.LogNormal(6, 0.25)), ("s", Prior.LogNormal(1.25, 0.25))];

    public override Dictionary<string, double> Implied(IReadOnlyDictionary<string, double> given)
    {
        if (!Field.Any(setting => given.ContainsKey(setting.Name)))
        {
            return [];
        }

        Dictionary<string, double> f = Setting.With(Field, given);
        return Array.Find([("g", "G"), ("h", "H"), ("d", "D"), ("a", "C")], ((string Scaled, string Field) pair) => given.ContainsKey(pair.Scaled) && given.ContainsKey(pair.Field)) is ({ } scaled, var field)
            ? throw new InputException($"{scaled} and {field} are one parameter in two units. Give only one of them.")
            : new() { ["units"] = 1, ["g"] = f["G"] / f["K"], ["h"] = f["H"] / f["K"], ["d"] = f["D"] / f["K"], ["a"] = f["C"] / f["Q"] };
    }

    public override Process Build(IReadOnlyDictionary<string, double> settings) => new VoleWeasel(settings);

    public override Orbit[] Run(IReadOnlyList<(Skeleton Skeleton, double[] Start)> runs) =>
        EightLanes.IsFast ? LaneRuns<EightLanes>.Of(runs) : LaneRuns<NativeLanes>.Of(runs);
}
