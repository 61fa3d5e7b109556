namespace VoleFit.Reports.Figures;

internal static class FigureForwarders
{
    extension(ParameterFigures)
    {
        /// <summary>Use TriangleFigure.Empty instead.</summary>
        public static Chart EmptyTriangle() => TriangleFigure.Empty();
    }
}
