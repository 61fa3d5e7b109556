namespace VoleFit.Models;

/// <summary>Anything in the <see cref="Catalogue"/>. What it can do is said by the other interfaces that it has.</summary>
internal interface IModel
{
    string Name { get; }

    string Description { get; }

    /// <summary>The paper, as a reference, if the model is a published mechanism.</summary>
    string? Source => null;
}
