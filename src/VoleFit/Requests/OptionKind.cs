namespace VoleFit.Requests;

/// <summary>The kind of value that an option takes. The last word of each summary is the type that holds it.</summary>
internal enum OptionKind
{
    /// <summary>Any words: string.</summary>
    Text,

    /// <summary>The path of a file to read: string.</summary>
    File,

    /// <summary>The path of a folder to write: string.</summary>
    Folder,

    /// <summary>A finite number with a decimal point: double.</summary>
    Number,

    /// <summary>A count or a year: int.</summary>
    WholeNumber,

    /// <summary>A whole number of up to 64 bits: long.</summary>
    LargeWholeNumber,

    /// <summary>Whole numbers with commas between them, kept as they were typed: string.</summary>
    WholeNumberList,

    /// <summary>True or false, and true when it is only named: bool.</summary>
    Switch,
}
