using System.Net;
using System.Text.Json.Nodes;
using VoleFit.Census;

namespace VoleFit.Tests.Cli;

public class PageTests : Served
{
    [Fact]
    public Task The_server_answers_only_its_own_page_and_serves_only_its_own_results() => Serve(VisitRoutes);

    [Fact]
    public Task A_refusal_carries_its_fault_its_cure_and_its_options() => Serve(VisitWithBackwardYears);

    private static async Task AssertAnswersOnlyItsOwnPage(PageClient client, string address)
    {
        Assert.Equal(HttpStatusCode.OK, await client.Status("/", "Origin", address));
        Assert.Equal(HttpStatusCode.Forbidden, await client.Status("/", "Host", "example.org"));
        Assert.Equal(HttpStatusCode.Forbidden, await client.Status("/", "Origin", "http://example.org"));
        Assert.Equal(HttpStatusCode.Forbidden, await client.Status("/", "Origin", "null"));
    }

    private static async Task VisitWithBackwardYears(string address)
    {
        using var client = new PageClient(address);
        await client.OpenExample();
        string[] backward = ["years", "1996-1953"];
        JsonNode[] replies = [await client.Inspect(backward), await client.Finish(await client.Start("fit", backward))];
        foreach (var reply in replies)
        {
            Assert.EndsWith("as in --years 1953-1996.", (string)reply["error"]);
            var problem = Assert.Single(reply["problems"].AsArray());
            Assert.Equal("“Years” \"1996-1953\" is not a range of years.", (string)problem["fault"]);
            Assert.StartsWith("Write the earlier year first", (string)problem["cure"]);
            var cure = Assert.Single(problem["options"].AsArray(), option => (bool)option["inCure"]);
            Assert.Equal("years", (string)cure["name"]);
            Assert.Equal("1953-1996", (string)cure["value"]);
        }

        var unreadable = await client.Start("fit", ["draws", "many"]);
        Assert.Equal("draws", (string)unreadable["problems"][0]["options"][0]["name"]);
    }

    private async Task VisitRoutes(string address)
    {
        using var client = new PageClient(address);
        await AssertAnswersOnlyItsOwnPage(client, address);
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, await client.Upload(new byte[Limits.FileBytes + 1]));

        await client.OpenExample();
        var namingFile = await client.Start("test", ["scenario", Files.Demo]);
        Assert.Contains("cannot name files", (string)namingFile["error"]);
        var done = await client.Finish(await client.Start("fit", ["method", "least-squares"]));
        var failed = await client.Finish(await client.Start("fit", ["years", "1800-1810"]));
        Assert.Contains("no census matches", (string)failed["error"]);
        var slow = await client.Start("fit", ["draws", "1000000"]);
        await client.Cancel(slow);
        var cancelled = await client.Finish(slow);
        Assert.Equal("cancelled", (string)cancelled["state"]);

        Assert.Equal(HttpStatusCode.OK, await client.Status($"/results/{done["id"]}/report.pdf"));
        Assert.Single(Directory.GetFileSystemEntries(Kept));
        File.WriteAllText(Path.Combine(Folder, "report.pdf"), "not a result");
        Assert.Equal(HttpStatusCode.NotFound, await client.Status($"/results/{slow["id"]}/report.pdf"));
        Assert.Equal(HttpStatusCode.NotFound, await client.Status("/results/%2E%2E%2F/report.pdf"));
        Assert.Equal(HttpStatusCode.NotFound, await client.Status($"/results/{done["id"]}/..%2F..%2Freport.pdf"));
    }
}
