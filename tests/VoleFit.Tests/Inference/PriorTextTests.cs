using VoleFit.Parameters;

namespace VoleFit.Tests.Inference;

public class PriorTextTests
{
    [Theory]
    [InlineData(" Normal(−0.5,2) ", false, "normal(-0.5, 2)")]
    [InlineData("normal(1, 2)", true, "normal(1, 2) above 0")]
    [InlineData("half_normal(0, 2)", true, "half-normal(2)")]
    [InlineData("log-normal(0, 1)", true, "lognormal(0, 1)")]
    [InlineData("uniform(1, 3)", true, "uniform(1, 3)")]
    public void A_prior_is_read_and_shown(string written, bool positive, string shown) =>
        Assert.Equal(shown, PriorText.Parse(written, positive).Text());

    [Theory]
    [InlineData("normal(0, 0)")]
    [InlineData("normal(-4, 1)")]
    [InlineData("normal(x, 1)")]
    [InlineData("lognormal(30, 1)")]
    [InlineData("uniform(-1, 1)")]
    [InlineData("gamma(1, 1)")]
    [InlineData("")]
    public void A_text_that_is_no_prior_for_a_scale_is_refused(string written) =>
        Assert.Null(PriorText.Parse(written, positive: true));
}
