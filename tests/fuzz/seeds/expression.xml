<type>re</type><expression>a+b*</expression>
