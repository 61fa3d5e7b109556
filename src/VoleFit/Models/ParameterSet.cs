using VoleFit.Inference;
using VoleFit.Parameters;

namespace VoleFit.Models;

/// <summary>
/// What one draw of a model holds: the free parameters, and then the quantities that follow from them.
/// </summary>
internal sealed class ParameterSet
{
    private readonly DerivedQuantity[] derived;
    private readonly Dictionary<string, int> places = [];

    /// <param name="free">With their default priors.</param>
    /// <param name="derived">Each may read the free parameters, and the derived ones before it.</param>
    /// <param name="priorChoices">The priors that the user gave.</param>
    public ParameterSet(
        IReadOnlyList<FreeParameter> free,
        IEnumerable<DerivedQuantity> derived,
        IEnumerable<string>? priorChoices
    )
    {
        this.derived = [.. derived];
        Priors = PriorChoices.Apply(free, priorChoices);

        List<Parameter> all = [.. free.Select(one => one.Parameter)];
        all.AddRange(this.derived.Select(quantity => quantity.Parameter));
        All = all;
        Names = all.ConvertAll(parameter => parameter.Name);
        foreach (string name in Names)
        {
            places.Add(name, places.Count);
        }
    }

    public IReadOnlyList<Parameter> All { get; }

    public IReadOnlyList<string> Names { get; }

    /// <summary>One for each free parameter.</summary>
    public IReadOnlyList<Prior> Priors { get; }

    public int PlaceOf(Parameter parameter) => places[parameter.Name];

    /// <summary>A whole draw, from the values of its free parameters.</summary>
    public double[] Complete(ReadOnlySpan<double> free)
    {
        var draw = new double[All.Count];
        free.CopyTo(draw);
        Func<Parameter, double> read = parameter => draw[PlaceOf(parameter)];
        for (int i = 0; i < derived.Length; i++)
        {
            draw[Priors.Count + i] = derived[i].Value(read);
        }

        return draw;
    }
}
