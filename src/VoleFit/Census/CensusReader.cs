using System.Globalization;
using System.Security.Cryptography;
using CsvHelper;
using CsvHelper.Configuration;

namespace VoleFit.Census;

/// <summary>Reads a tidy CSV file: one row for each site and census.</summary>
internal sealed class CensusReader
{
    private const int MostProblems = 20, FirstYear = 1500, LastYear = 2999;
    private static readonly string[] Roles = ["site", "group", "species", "year", "season", "count", "effort", "density", "date", "removed"];

    private readonly List<string> problems = [], notes = [];
    private readonly Dictionary<string, int> columns = [];
    private readonly string file;
    private string[] header = [], cells = [];
    private int line;

    private IReadOnlyList<string> covariates = [];

    private CensusReader(string file) => this.file = file;

    public static CensusTable Read(string path, string? groupColumn = null, IReadOnlyList<string>? covariates = null) =>
        Read(TextFile.Bytes(path), Path.GetFileName(path), groupColumn, covariates);

    public static CensusTable Read(byte[] bytes, string file, string? groupColumn = null, IReadOnlyList<string>? covariates = null)
    {
        var reader = new CensusReader(Words.Printable(file)) { covariates = covariates ?? [] };
        List<CensusRow> rows = reader.ReadRows(bytes, groupColumn);
        return new(file, Convert.ToHexStringLower(SHA256.HashData(bytes)), rows, reader.ChooseMeasure()) { Notes = reader.notes, Covariates = reader.covariates };
    }

    private List<CensusRow> ReadRows(byte[] bytes, string? groupColumn)
    {
        string text = TextFile.Decode(bytes, file);

        using var parser = new CsvParser(new StringReader(text), new CsvConfiguration(CultureInfo.InvariantCulture) { BadDataFound = null });
        Dictionary<(string, string?, string?, string), CensusRow> seen = [];
        while (problems.Count < MostProblems && parser.Read())
        {
            (cells, line) = (Array.ConvertAll(parser.Record!, cell => cell.Trim()), parser.RawRow);
            if (cells.All(cell => cell.Length == 0))
            {
                continue;
            }

            if (header.Length == 0)
            {
                ReadHeader(groupColumn);
            }
            else if (ReadRow() is { } row && !seen.TryAdd((row.Site, row.Group, row.Species, row.When), row))
            {
                int first = seen[(row.Site, row.Group, row.Species, row.When)].Line;
                problems.Add($"{file}, line {line}: {Words.Quote(row.Site)} in {row.When} is already on line {first}. Keep one row for each census, or add them up.");
            }
        }

        return problems.Count > 0 ? throw new InputException(string.Join('\n', problems))
            : seen.Count == 0 ? throw new InputException($"{file}: the file holds no census. It needs a header such as site,year,season,count and one row for each census.")
            : [.. seen.Values];
    }

    private void ReadHeader(string? groupColumn)
    {
        header = cells;
        foreach (string role in Roles)
        {
            string name = role == "group" ? groupColumn ?? role : role;
            int[] found = [.. Enumerable.Range(0, header.Length).Where(i => header[i].Equals(name, StringComparison.OrdinalIgnoreCase))];
            if (found.Length > 1)
            {
                throw new InputException($"{file}, line {line}: two columns are called {Words.Quote(name)}. Rename one.");
            }

            if (found.Length == 1)
            {
                columns[role] = found[0];
            }
        }

        foreach (string name in covariates)
        {
            columns["covariate " + name] = Array.FindIndex(header, head => head.Equals(name, StringComparison.OrdinalIgnoreCase)) is >= 0 and int place ? place
                : throw new InputException($"{file}: there is no column {Words.Quote(name)} for --covariate. {Words.Suggest(name, header)}");
        }

        string? missing = groupColumn is not null && !columns.ContainsKey("group") ? $"{Words.Quote(groupColumn)} for --group"
            : !columns.ContainsKey("year") && !columns.ContainsKey("date") ? "\"year\"" : !columns.ContainsKey("count") && !columns.ContainsKey("density") ? "\"count\" or \"density\"" : null;
        if (missing is not null)
        {
            throw new InputException($"{file}, line {line}: there is no column {missing}. The header has {Words.List(header.Select(Words.Quote))}. Rename the right one, or add it.");
        }

        notes.Add($"Columns read: {Words.List(columns.Keys)}.");
        if (header.Where((name, i) => name.Length > 0 && !columns.ContainsValue(i)).Select(Words.Quote).ToArray() is { Length: > 0 } unused)
        {
            notes.Add($"Columns not used: {Words.List(unused)}.");
        }
    }

    private CensusRow? ReadRow()
    {
        int before = problems.Count;
        if (cells.Length < header.Length || cells.Skip(header.Length).Any(cell => cell.Length > 0))
        {
            problems.Add($"{file}, line {line}: the row has {cells.Length} cells and the header {header.Length}. Look for a stray or missing comma.");
            return null;
        }

        DateOnly? date = DateOnly.TryParseExact(Cell("date") is { Length: 7 } month ? month + "-15" : Cell("date"), "yyyy-MM-dd", out DateOnly day) ? day : null;
        if (!int.TryParse(date is null ? Cell("year") : $"{day.Year}", CultureInfo.InvariantCulture, out int year) || year is < FirstYear or > LastYear)
        {
            Refuse(columns.ContainsKey("year") ? "year" : "date", $"is not a year from {FirstYear} to {LastYear}. Write all four digits.");
        }

        Season season = Cell("season")?.ToUpperInvariant() switch { "SPRING" => Season.Spring, "FALL" or "AUTUMN" => Season.Fall, _ => Season.None };
        if (season == Season.None && columns.ContainsKey("season"))
        {
            Refuse("season", "is not a season. Write spring or fall.");
        }

        var row = new CensusRow(Name("site") ?? CensusTable.UnnamedSite, year, season)
        {
            Group = Name("group"),
            Species = Name("species"),
            Count = Number("count"),
            Effort = Number("effort"),
            Density = Number("density"),
            Line = line,
            Date = season == Season.None ? date : null,
            Removed = Number("removed"),
            Covariates = [.. covariates.Select(name => Number("covariate " + name))],
        };
        if (row.Count % 1 > 0)
        {
            Refuse("count", "is not a whole number. If the column is an index, call it density.");
        }

        if (problems.Count == before && columns.ContainsKey("effort") && (row.Effort == 0 ? row.Count > 0 || row.Density > 0 : double.IsNaN(row.Effort) && row.Count > 0))
        {
            Refuse("effort", "gives no effort, yet animals were caught. Fill in the effort.");
        }

        return problems.Count > before ? null : double.IsNaN(row.Effort) && columns.ContainsKey("effort") && row.Count == 0 ? row with { Effort = 0 } : row;
    }

    private Measure ChooseMeasure()
    {
        bool counts = columns.ContainsKey("count"), effort = columns.ContainsKey("effort");
        if (counts && columns.ContainsKey("density"))
        {
            notes.Add(effort ? "The file has counts and densities. The counts are used, since they come with effort."
                : "The file has counts and densities. The densities are used, since the counts come with no effort.");
            return effort ? Measure.Count : Measure.Density;
        }

        if (counts && !effort)
        {
            notes.Add("There is no effort column, so every census is taken to have had the same effort.");
        }

        return counts ? Measure.Count : Measure.Density;
    }

    private string? Cell(string role) => columns.TryGetValue(role, out int i) ? cells[i] : null;

    private string? Name(string role)
    {
        if (Cell(role) == "")
        {
            Refuse(role, $"is blank. Write the {role} on every row.");
        }

        return Cell(role) is { } name ? CsvText.Unguard(name) : null;
    }

    private double Number(string role)
    {
        if (Cell(role) is null or "" or "NA")
        {
            return double.NaN;
        }

        if (!double.TryParse(Cell(role), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) || !(Math.Abs(value) < 1e12))
        {
            Refuse(role, "is not a number. Correct it, or leave it blank if the site was not trapped.");
        }
        else if (value < 0 && Roles.Contains(role))
        {
            Refuse(role, "is negative. Correct it, or leave it blank if the site was not trapped.");
        }

        return value;
    }

    private void Refuse(string role, string fault) =>
        problems.Add($"{file}, line {line}, column {Words.Quote(header[columns[role]])}: {Words.Quote(Cell(role)!)} {fault}");
}
