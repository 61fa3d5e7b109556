using System.Globalization;
using System.Text;
using VoleFit.Census;
using VoleFit.Inference;

namespace VoleFit.Tests.Census;

/// <summary>Writes a random census in a random dialect and layout.</summary>
internal static class Dialects
{
    private static readonly string[][] Languages =
    [
        ["Site", "Year", "Season", "Count", "Effort", "Date", "Spring", "Autumn", "Total"], ["Lokalitet", "År", "Sesong", "Antall", "Felledøgn", "Dato", "Vår", "Høst", "Sum"],
        ["Lokal", "År", "Säsong", "Antal", "Fällnätter", "Datum", "vår", "höst", "Summa"], ["Paikka", "Vuosi", "Kausi", "Yksilöitä", "Loukkuyöt", "Pvm", "kevät", "syksy", "Yhteensä"],
        ["Standort", "Jahr", "Jahreszeit", "Anzahl", "Fallennächte", "Datum", "Frühjahr", "Herbst", "Summe"], ["Parcelle", "Année", "Saison", "Effectif", "Nuits-pièges", "Date", "printemps", "automne", "Total"],
        ["調査地", "年", "季節", "捕獲数", "努力量", "調査日", "春", "秋", "合計"],
    ];

    public static (byte[] Bytes, string Tidy, string Text) Write(RandomStream random)
    {
        T Pick<T>(params T[] items) => items[random.Next(items.Length)];
        var w = Pick(Languages);
        var japanese = w[1] == "年";
        string[] names = japanese ? ["北海道", "旭川", "007", "NA"] : ["Bjørkåsen", "007", "NA", "Lower field", "A, east", "=SUM(A1)", "#2", "O'Neil"];
        var sites = names.OrderBy(_ => random.NextDouble()).Take(2 + random.Next(2)).ToArray();
        var (first, years, layout, delimiter) = (1950 + random.Next(60), 3 + random.Next(5), random.Next(7), Pick(",", ";", "\t"));
        var rows = (from site in sites
                    from year in Enumerable.Range(first, years)
                    from fall in Enumerable.Range(0, 2)
                    select new CensusRow(site, year, Season.Spring + fall) { Count = random.Next(9) == 0 && layout != 5 ? double.NaN : random.Next(60), Effort = Pick(150, 300, 900, 1200) }).ToArray();
        var (missing, thousands, dates) = (Pick("", "NA", "-", "n/a"), Pick("", " ", "\u00A0", delimiter == "," ? "," : "."), Pick("yyyy-MM-dd", "dd.MM.yyyy", "M/d/yyyy", "d MMM yyyy", "yyyy/MM/dd HH:mm"));
        string Number(double value) => double.IsNaN(value) ? missing : value.ToString("N0", CultureInfo.InvariantCulture).Replace(",", japanese ? "" : thousands);
        string Name(CensusRow row) => w[5 + (int)row.Season];
        string Day(CensusRow row, int night) => new DateTime(row.Year, row.Season == Season.Spring ? 5 : 9, 14 + night).ToString(dates, CultureInfo.InvariantCulture);
        rows[0] = rows[0] with { Effort = 150 };
        List<string[]> table = layout switch
        {
            0 => [w[..5], .. rows.Select(r => new[] { r.Site, $"{r.Year}", Name(r), Number(r.Count), Number(r.Effort) })],
            1 => [w[..5], .. rows.Select(r => new[] { r.Year == first && r.Season == Season.Spring ? r.Site : "", r.Season == Season.Spring ? $"{r.Year}" : "", Name(r), Number(r.Count), Number(r.Effort) })],
            2 => [[w[0], "session", w[3], w[4]], .. rows.Select(r => new[] { r.Site, Pick($"{r.Year} {Name(r)}", $"{Name(r)}-{r.Year}", $"{r.Year}{Name(r)}"), Number(r.Count), Number(r.Effort) })],
            3 => [[w[0], w[1], w[6], w[7], $"{w[4]} {w[6]}", $"{w[4]} {w[7]}"], .. rows.Chunk(2).Select(r => new[] { r[0].Site, $"{r[0].Year}", Number(r[0].Count), Number(r[1].Count), Number(r[0].Effort), Number(r[1].Effort) })],
            4 => [[w[0], w[5], w[3], w[4]], .. rows.Select(r => new[] { r.Site, Day(r, 0), Number(r.Count), Number(r.Effort) })],
            5 => [[w[0], w[5], w[3], w[4]], .. rows.SelectMany(r => Enumerable.Range(0, 2).Select(night => new[] { r.Site, Day(r, night), Number(Math.Floor((r.Count + night) / 2)), Number(r.Effort / 2) }))],
            _ => [[w[0], w[2], .. Enumerable.Range(first, years).Select(year => $"{year}")], .. rows.GroupBy(r => (r.Site, r.Season)).Select(g => (string[])[g.Key.Site, Name(g.First()), .. g.Select(r => Number(r.Count))])],
        };
        if (layout == 6)
        {
            rows = Array.ConvertAll(rows, row => row with { Effort = double.NaN });
        }

        table[0] = Pick(table[0], Array.ConvertAll(table[0], cell => cell.ToUpperInvariant()));
        if (random.Next(3) == 0)
        {
            table = [.. table.Select((row, i) => (string[])[.. row, "", i == 0 ? "notes" : Pick("", "rain; wind, 3 traps lost")])];
        }

        if (random.Next(3) == 0)
        {
            table.Add([w[8], .. table[0].Skip(1).Select((_, i) => i == 2 ? "77" : "")]);
        }

        var (quote, pad, end) = (random.Next(3) == 0, Pick("", "", " "), Pick("\n", "\r\n", "\r"));
        var text = Pick("", "Vole trapping, 1950 onward" + end + end, "# counts; by site" + end)
            + string.Join(end, table.Select(row => string.Join(delimiter, row.Select(cell => quote || cell.Contains(delimiter) ? $"\"{cell}\"" : pad + cell + pad)))) + Pick("", end, end + delimiter + end);
        var encoding = Pick(new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, VoleFit.Census.Reading.Encodings.Strict(japanese ? 932 : 1252));
        return ([.. encoding.GetPreamble(), .. encoding.GetBytes(text)], TidyCensus.Write(new("", "", rows, Measure.Count)), text);
    }
}
