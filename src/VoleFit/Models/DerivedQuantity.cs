using VoleFit.Parameters;

namespace VoleFit.Models;

/// <summary>A parameter that is not sampled, with the formula that gives it from the others of a draw.</summary>
internal sealed class DerivedQuantity(Parameter parameter, Func<Func<Parameter, double>, double> formula)
{
    public Parameter Parameter => parameter;

    /// <param name="read">Gives each parameter's value in one draw.</param>
    public double Value(Func<Parameter, double> read) => formula(read);
}
