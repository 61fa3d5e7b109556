global using VoleFit.Observations;
