using VoleFit.Problems;

namespace VoleFit.Requests;

/// <summary>The numbers that can be used, both ends included.</summary>
internal sealed record NumberRange(double Least, double Most)
{
    private const int DigitsQuoted = 10;

    public bool Contains(double value) => value >= Least && value <= Most;

    /// <summary>Refuses a value outside the range. Its source is an option, or a cell of a table.</summary>
    public void Require(Phrase source, double value)
    {
        if (!Contains(value))
        {
            throw new InputException(
                $"{source} {Words.Number(value, DigitsQuoted)} is out of range.",
                $"Give a number from {Words.Number(Least)} to {Words.Number(Most)}."
            );
        }
    }
}
