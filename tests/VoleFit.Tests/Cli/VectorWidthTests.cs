using System.Diagnostics;

namespace VoleFit.Tests.Cli;

public class VectorWidthTests : Scratch
{
    [Theory]
    [InlineData("seasonal-ar", "DOTNET_MaxVectorTBitWidth", "128")]
    [InlineData("seasonal-ar", "DOTNET_EnableHWIntrinsic", "0")]
    [InlineData("annual-ar", "DOTNET_MaxVectorTBitWidth", "128")]
    [InlineData("sine-logistic", "DOTNET_MaxVectorTBitWidth", "128")]
    [InlineData("contest-scramble", "DOTNET_MaxVectorTBitWidth", "128")]
    [InlineData("vole-weasel", "DOTNET_MaxVectorTBitWidth", "128")]
    public void A_seed_gives_the_same_census_on_another_kind_of_processor(string model, string variable, string value)
    {
        string here = File.ReadAllText(Simulated(model));
        string folder = Path.Combine(Folder, "elsewhere");
        string program = Path.Combine(AppContext.BaseDirectory, "VoleFit.Cli.dll");
        string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(dotnet, [program, "simulate", model, "--no-report", "--out", folder])
        {
            RedirectStandardOutput = true,
            Environment = { [variable] = value },
        };

        using Process elsewhere = Process.Start(start);
        elsewhere.StandardOutput.ReadToEnd();
        elsewhere.WaitForExit();

        Assert.Equal(here, File.ReadAllText(Path.Combine(folder, "census.csv")));
    }
}
