using System.Collections;

namespace VoleFit.Parameters;

/// <summary>One value for each of some parameters, in the order in which they were added.</summary>
internal sealed class ByParameter<T> : IEnumerable<(Parameter Parameter, T Value)>
    where T : class
{
    private readonly OrderedDictionary<string, (Parameter Parameter, T Value)> entries = [];

    public ByParameter() { }

    public ByParameter(IEnumerable<(Parameter Parameter, T Value)> values)
    {
        foreach ((Parameter parameter, T value) in values)
        {
            Add(parameter, value);
        }
    }

    public int Count => entries.Count;

    public IEnumerable<Parameter> Parameters => entries.Values.Select(entry => entry.Parameter);

    public IEnumerable<T> Values => entries.Values.Select(entry => entry.Value);

    public T this[Parameter parameter] => entries[parameter.Name].Value;

    public void Add(Parameter parameter, T value) => entries.Add(parameter.Name, (parameter, value));

    public bool Has(Parameter parameter) => entries.ContainsKey(parameter.Name);

    public T? Find(Parameter parameter) => Has(parameter) ? this[parameter] : null;

    /// <summary>The values of alpha1, alpha2 and as many more as there are.</summary>
    public T[] Yearly() =>
        [
            .. this.Where(entry => entry.Parameter.YearlyLag is not null)
                .OrderBy(entry => entry.Parameter.YearlyLag)
                .Select(entry => entry.Value),
        ];

    public Dictionary<string, T> ByName() => entries.ToDictionary(entry => entry.Key, entry => entry.Value.Value);

    public IEnumerator<(Parameter Parameter, T Value)> GetEnumerator() => entries.Values.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
