package pl.zdroj.benchmark;

import com.google.zxing.WriterException;
import java.io.IOException;
import java.io.InputStream;
import javax.imageio.ImageIO;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JasperCompileManager;
import net.sf.jasperreports.engine.JasperExportManager;
import net.sf.jasperreports.engine.JasperFillManager;
import net.sf.jasperreports.engine.JasperReport;

/** Renders invoices with JasperReports at its best: compiled once, and with no database or disk to wait for. */
final class JasperInvoices {
    private final JasperReport report;

    JasperInvoices() throws IOException, JRException {
        // Or every image would pass through a temporary file.
        ImageIO.setUseCache(false);
        try (InputStream design = JasperInvoices.class.getResourceAsStream("/invoice.jrxml")) {
            report = JasperCompileManager.compileReport(design);
        }
    }

    byte[] render(int number) throws IOException, JRException, WriterException {
        SampleInvoice invoice = new SampleInvoice(number);
        return JasperExportManager.exportReportToPdf(
                JasperFillManager.fillReport(report, invoice.parameters(), invoice.lines()));
    }
}
