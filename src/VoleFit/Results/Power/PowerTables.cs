using VoleFit.Census;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>The CSV files of a power analysis.</summary>
internal static class PowerTables
{
    public static ResultFile[] Of(PowerResult result) =>
        [new(SummaryTable.FileName, () => Shares(result.Designs)), new("studies.csv", () => Studies(result.Studies))];

    private static string Shares(IEnumerable<DesignPower> designs)
    {
        var csv = new CsvText("sites,years,studies,outcome,share,se,lower,upper".Split(','));
        foreach (DesignPower design in designs)
        {
            foreach ((string outcome, Share share) in design.Shares)
            {
                csv.Row(
                    design.Sites,
                    design.Years,
                    design.Studies,
                    outcome,
                    share.Value,
                    share.Se,
                    share.Lower,
                    share.Upper
                );
            }
        }

        return csv.ToString();
    }

    private static string Studies(IEnumerable<Study> studies)
    {
        var csv = new CsvText(
            "sites,years,simulated_study,truth,verdict,log_bayes_factor_for_truth,sign_rule".Split(',')
        );
        foreach (Study one in studies)
        {
            csv.Row(one.Sites, one.Years, one.Number, one.Truth, one.Verdict, one.LogBayesFactor, one.SignRule);
        }

        return csv.ToString();
    }
}
