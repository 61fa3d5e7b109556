using System.Globalization;

namespace VoleFit.Tests.Validation;

/// <summary>A row of a table of the simulators' reference answers.</summary>
internal sealed class SimulatorRow(Dictionary<string, string> cells)
{
    public string this[string column] => cells[column];

    /// <summary>The rows of these tables, one table after another.</summary>
    public static List<SimulatorRow> In(params string[] tables)
    {
        List<SimulatorRow> rows = [];
        foreach (string table in tables)
        {
            string[] lines = File.ReadAllLines(Files.Shared($"reference/simulators/{table}.csv"));
            string[] columns = lines[0].Split(',');
            foreach (string line in lines[1..])
            {
                rows.Add(new SimulatorRow(columns.Zip(line.Split(',')).ToDictionary()));
            }
        }

        return rows;
    }

    public bool Has(string column) => cells.ContainsKey(column);

    public double Number(string column) => double.Parse(cells[column], CultureInfo.InvariantCulture);

    public double NumberOr(string column, double otherwise) => Has(column) ? Number(column) : otherwise;

    /// <summary>NAME=VALUE, for those of these columns that the table has.</summary>
    public string[] Settings(params string[] names) => [.. names.Where(Has).Select(name => $"{name}={cells[name]}")];

    /// <summary>Nothing is asserted where the table has no value.</summary>
    public void AssertNear(string column, double ours, double relative)
    {
        if (Has(column) && cells[column].Length > 0)
        {
            double expected = Number(column);
            Assert.Equal(expected, ours, (relative * Math.Abs(expected)) + 1e-12);
        }
    }

    public override string ToString() => string.Join(", ", cells.Values);
}
