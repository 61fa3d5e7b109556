namespace VoleFit.Summaries;

/// <summary>The growth rate a year that breeding and survival allow, and the fastest that a census shows.</summary>
internal sealed record GrowthAllowed(double Rate, FastestIncrease? Fastest);
