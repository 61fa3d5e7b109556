using VoleFit.Reports.Documents;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>What a report says about one model. The checks, tables and methods that all models share are written elsewhere.</summary>
internal interface IModelStory
{
    string Title { get; }

    IEnumerable<Answer> Answers(ModelResult result, Options options);

    IEnumerable<Block> Evidence(ModelResult result, Options options);

    /// <summary>The model, in sentences for a paper's methods.</summary>
    string Methods(ModelResult result, Options options);

    IEnumerable<string> References { get; }

    string? Meaning(string parameter);
}
