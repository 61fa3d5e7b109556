namespace VoleFit.Models.ContestScramble;

/// <summary>The two tables of results in Burkey and Stenseth (1994), each with parameters of its own.</summary>
internal enum PaperTable
{
    Three,
    Four,
}
