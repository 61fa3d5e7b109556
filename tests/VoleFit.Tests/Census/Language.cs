using VoleFit.Census;

namespace VoleFit.Tests.Census;

/// <summary>The words of a field sheet.</summary>
internal sealed class Language(string words)
{
    private readonly string[] words = words.Split(' ');

    public static Language Japanese { get; } = new("調査地 年 季節 捕獲数 努力量 調査日 春 秋 合計");

    public static Language[] All { get; } =
    [
        new("Site Year Season Count Effort Date Spring Autumn Total"),
        new("Lokalitet År Sesong Antall Felledøgn Dato Vår Høst Sum"),
        new("Lokal År Säsong Antal Fällnätter Datum vår höst Summa"),
        new("Paikka Vuosi Kausi Yksilöitä Loukkuyöt Pvm kevät syksy Yhteensä"),
        new("Standort Jahr Jahreszeit Anzahl Fallennächte Datum Frühjahr Herbst Summe"),
        new("Parcelle Année Saison Effectif Nuits-pièges Date printemps automne Total"),
        Japanese,
    ];

    public string Site => words[0];

    public string Year => words[1];

    public string SeasonHeading => words[2];

    public string Count => words[3];

    public string Effort => words[4];

    public string Date => words[5];

    public string Spring => words[6];

    public string Fall => words[7];

    public string Total => words[8];

    public string SeasonOf(CensusRow row) => row.Season == Season.Spring ? Spring : Fall;
}
