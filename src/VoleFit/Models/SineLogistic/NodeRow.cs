namespace VoleFit.Models.SineLogistic;

/// <summary>
/// The latent log abundances of a dated census, with all sites' in one row. Each census has a node, and a long gap has
/// more inside it. A series ends with its site, or where a period is left out.
/// </summary>
internal sealed class NodeRow
{
    private readonly double usualStep;
    private readonly NodePlace?[] places;

    public NodeRow(DatedSeries series)
    {
        usualStep = series.Usual;
        places = new NodePlace?[series.Panel.Values.Length];
        List<Node> nodes = [];
        foreach (Interval interval in series.Consecutive.Where(interval => !interval.Excluded))
        {
            bool continuesASeries = nodes.Count > 0 && nodes[^1].CensusCell == interval.From;
            if (!continuesASeries)
            {
                nodes.Add(new(interval.From, Step: null));
            }

            PlaceCells(series, interval, firstNode: nodes.Count - 1);
            nodes.AddRange(NodesThrough(interval));
        }

        Nodes = [.. nodes];
    }

    public Node[] Nodes { get; }

    /// <summary>Null for a cell that lies in no interval.</summary>
    public NodePlace? PlaceOf(int cell) => places[cell];

    /// <summary>An interval of up to twice the usual is an ordinary step.</summary>
    public int StepsIn(double years) => years < 2 * usualStep ? 1 : (int)Math.Round(years / usualStep);

    /// <summary>The nodes' values in their censuses' cells, and NaN in the other cells.</summary>
    public double[] ByCell(double[] byNode)
    {
        var cells = new double[places.Length];
        Array.Fill(cells, double.NaN);
        for (int node = 0; node < Nodes.Length; node++)
        {
            if (Nodes[node].CensusCell is int cell)
            {
                cells[cell] = byNode[node];
            }
        }

        return cells;
    }

    /// <summary>The cells between the two ends are the days on which only other sites were trapped.</summary>
    private void PlaceCells(DatedSeries series, Interval interval, int firstNode)
    {
        int steps = StepsIn(interval.Years);
        for (int cell = interval.From; cell < interval.To; cell++)
        {
            double along = steps * series.YearsBetween(interval.From, cell) / interval.Years;
            places[cell] = new(firstNode + (int)along, along % 1);
        }

        places[interval.To] = new(firstNode + steps, Onward: 0);
    }

    /// <summary>Equal steps. Only the last ends at a census, and it takes all the removals.</summary>
    private IEnumerable<Node> NodesThrough(Interval interval)
    {
        int steps = StepsIn(interval.Years);
        for (int i = 0; i < steps; i++)
        {
            bool isLast = i == steps - 1;
            double place = interval.Place + (i * interval.Years / steps);
            var step = new NodeStep(interval.From, interval.Years / steps, place, isLast ? interval.Removed : 0);
            yield return new(isLast ? interval.To : null, step);
        }
    }
}
