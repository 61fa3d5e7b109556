using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>The rows and columns of a replicated table's cells, in the order in which they first appear.</summary>
internal static class TableLayout
{
    extension(ReplicatedTable table)
    {
        public string[] Columns => [.. table.Cells.Select(cell => cell.Column).Distinct()];

        public IEnumerable<IGrouping<string, ReplicatedCell>> Rows => table.Cells.GroupBy(cell => cell.Row);

        /// <summary>It has several columns. Otherwise it is a list of values.</summary>
        public bool IsGrid => table.Columns.Length > 1;

        public bool HasEveryCell
        {
            get
            {
                int columns = table.Columns.Length;
                return table.IsGrid ? table.Rows.All(row => row.Count() == columns) : columns == 1;
            }
        }
    }
}
