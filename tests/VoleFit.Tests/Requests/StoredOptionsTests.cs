using System.Text.Json;
using System.Text.Json.Nodes;
using VoleFit.Requests;
using VoleFit.Results;

namespace VoleFit.Tests.Requests;

public class StoredOptionsTests
{
    private static readonly Options Mixed = new()
    {
        Seed = 5_000_000_000,
        Continuation = false,
        SummerLength = 0.25,
        Site = ["Lower field", "$1"],
        Order = 3,
    };

    [Fact]
    public void Options_are_stored_in_the_released_order_and_read_back_the_same()
    {
        var json = JsonSerializer.Serialize(Mixed);
        Assert.Equal(
            """{"site":["Lower field","$1"],"order":3,"summer_length":0.25,"continuation":false,"seed":5000000000}""",
            json
        );
        Assert.Equal(Mixed, JsonSerializer.Deserialize<Options>(json));
    }

    [Fact]
    public void The_terminals_own_options_are_not_stored() =>
        Assert.Equal("{}", JsonSerializer.Serialize(new Options().With(Option.Threads, 2)));

    [Fact]
    public void An_option_from_a_later_version_is_passed_over()
    {
        var options = JsonSerializer.Deserialize<Options>("""{"region":{"map":[1,2]},"years":null,"order":3}""");
        Assert.Equal(new Options { Order = 3 }, options);
    }

    [Fact]
    public void The_schema_is_the_published_one()
    {
        var published = JsonNode.Parse(File.ReadAllText(Path.Combine(Files.Root, "docs", "results.schema.json")));
        Assert.Equal(published["properties"]["options"].ToJsonString(), OptionsJson.Schema().ToJsonString());
    }

    [Fact]
    public void The_line_that_reproduces_a_result_is_safe_to_paste() =>
        Assert.Equal(
            "volefit fit \"my census.csv\" --site \"Lower field\" --site '$1' --order 3 --summer-length 0.25 "
                + "--seed 5000000000",
            CommandLine.Of(Command.Fit, Mixed, "my census.csv")
        );

    [Fact]
    public void A_simulations_line_names_its_model_and_its_census() =>
        Assert.Equal(
            "volefit simulate predator --like a.csv --seed 1",
            CommandLine.Of(Command.Simulate, new() { Model = "predator" }, "a.csv")
        );
}
